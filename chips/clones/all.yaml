# Part numbers that work as another chip. Each document starts with its `name`, and says what
# differs. Where there is no `datasheet`, public drivers send it the other chip's
# commands, and the pins, timing and levels are assumed.
---
name: AiP1620
# The evidence is weak: one firmware sends it the TM1620's mode and data commands, and the same RAM.
extends: TM1620
---
name: AiP1624
# Public firmware sends it the TM1624's commands and RAM.
extends: TM1624
---
name: AiP1638
# The evidence is weak: the two drivers may not be independent, and neither confirms the keys.
extends: TM1638
---
name: AiP1668
extends: TM1668
---
name: AiP650
datasheet: Wuxi I-CORE, 2012-01-B1
extends: TM1650
input_high: 2V
# It lists only 0x4F as the key read, and no codes for two keys.
keys: { ignored: null, together: null }
---
name: AiP650E
datasheet: Wuxi I-CORE, 2021-12-A3
extends: TM1650
input_high: 2V
---
name: ET6226
# Standby and on must not be set together, and `Display::standby` does not set both.
extends: TM1650
# Notes on its datasheet give 100 to 400 ns, but not which time is which.
timing:
  { clock_low: 400ns, clock_high: 400ns, data_setup: 400ns, data_hold: 400ns, start_stop: 400ns }
---
name: ET6226M
extends: ET6226
---
name: GN6932
# The evidence is weak: OpenBeken's driver sends it the TA6932's bytes.
extends: TA6932
---
name: HD2015
extends: TM1650
---
name: HT1621
datasheet: Holtek, Rev. 1.30
# The 28-pin HT1621D has only COM0-2 and the odd SEGs, and is not a TM1621D.
extends: TM1621
# It has no VLCD pin, so a resistor cannot set its contrast.
pins: { 15: NC, 16: OSCI, 17: VDD/VLCD }
---
name: HT1621B
datasheet: Holtek, Rev. 1.30
extends: TM1621
---
name: HT1622
extends: TM1622
# Only the first page of its datasheet could be had. The TM1622's low input level is not assumed;
# this is the HT1621's.
input_high: 0.8 VDD
---
name: HT1628
extends: TM1628
---
name: HT1628B
extends: TM1628
# One firmware notes that it has only the other two modes, and gives wrong keys in mode 0x00.
modes: { Grid4Seg13: null, Grid5Seg12: null }
---
name: TM1628A
datasheet: Titan Micro, V1.1
extends: TM1628
supply: 3-6V
# The schematics have only its own 13.3 kOhm against 100 pF, on which DIO takes 1.6 us to rise.
timing: { max_read_clock: 250kHz }
---
name: TM1640B
extends: TM1640
---
name: VK16K33
datasheet: Vinka, Rev 1.0
# Its supply, packages, power-on wait and key rule were compared. All else is assumed.
extends: HT16K33
---
name: VK16K33_20
datasheet: Vinka, Rev 1.0
extends: HT16K33_20
---
name: VK16K33_24
datasheet: Vinka, Rev 1.0
extends: HT16K33_24
