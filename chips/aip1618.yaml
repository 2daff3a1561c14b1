name: AiP1618
datasheet: Wuxi I-CORE, 2022-05-A6
extends: TM1618

# The read waveform shows 5 key bytes, of which the last two mean nothing. Three are read.
