// An RP2040 in rp2040js, with the emulator's gaps filled.

import { ConsoleLogger, LogLevel, RP2040 } from 'rp2040js';

const CYCLE_NS = 8;
const VECTOR_TABLE = 0x10000100;
const I2C_INTERRUPT_MASK = 0x30;

export const pico = new RP2040();
const { clock, core } = pico;
// It warns about registers that embassy-rp sets and that do not matter here.
pico.logger = new ConsoleLogger(LogLevel.Error);

export const after = (ns, action) => clock.createAlarm(action).schedule(ns);

// The emulator ignores writes to the interrupt mask, so async I²C would never wake.
const [i2c] = pico.i2c;
const writeRegister = i2c.writeUint32.bind(i2c);
i2c.writeUint32 = (offset, value) => {
  if (offset !== I2C_INTERRUPT_MASK) return writeRegister(offset, value);
  i2c.intEnable = value;
  i2c.checkInterrupts();
};

// The emulator runs PIO on the host's time, and ignores the divider and each instruction's delay.
const [pio] = pico.pio;
const [machine] = pio.machines;
const pioAlarm = clock.createAlarm(() => {
  if (pio.stopped) return;
  const before = machine.cycles;
  machine.step();
  pio.checkChangedPins();
  pioAlarm.schedule(Math.max(machine.cycles - before, 1) * machine.clockDivInt * CYCLE_NS);
});
pio.run = () => pioAlarm.schedule(0);

/** Runs a flash image, without the boot ROM, until `endNs` or until nothing can wake the core. */
export function run(image, endNs) {
  pico.flash.set(image);
  core.VTOR = VECTOR_TABLE;
  core.SP = pico.readUint32(VECTOR_TABLE);
  core.PC = pico.readUint32(VECTOR_TABLE + 4) & ~1;
  while (clock.nanos < endNs && (!core.waiting || clock.nextAlarm)) {
    clock.tick(core.waiting ? clock.nanosToNextAlarm : CYCLE_NS * core.executeInstruction());
  }
}
