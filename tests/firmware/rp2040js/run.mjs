// node run.mjs IMAGE BOARD MILLISECONDS
//
// Runs a Pico's flash image, answers as the chip of BOARD, and prints "NANOSECONDS LINE LEVEL" for
// each level that the Pico gives a line. It judges nothing: host/src/pico.rs does that.

import { readFileSync } from 'node:fs';
import { GPIOPinState, I2CMode } from 'rp2040js';
import { after, pico, run } from './pico.mjs';

const output = [];
const print = (line, high) => output.push(`${Math.round(pico.clock.nanos)} ${line} ${+high}`);

/** Prints the edges of a GPIO, and passes them on. Every line has a pull-up. */
function watch(gpio, line, onEdge = () => {}) {
  let high = true;
  pico.gpio[gpio].addListener((state) => {
    if (high === (state !== GPIOPinState.Low)) return;
    high = !high;
    print(line, high);
    onEdge(high);
  });
}

/** The emulator gives a peripheral's bytes and not its edges, so these are made from its settings. */
function play([step, ...rest], done) {
  if (!step) return done();
  const [line, high, thenNs] = step;
  print(line, high);
  after(thenNs, () => play(rest, done));
}

const bits = (byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => Boolean((byte >> bit) & 1));

/** DIO on GP2. The Pico reads it as low while either side pulls it down. */
function openDrainDio(onEdge) {
  const dio = { released: true, pulled: false };
  const settle = () => pico.gpio[2].setInputValue(dio.released && !dio.pulled);
  dio.pull = (pulled) => ((dio.pulled = pulled), settle());
  watch(2, 'dio', (high) => ((dio.released = high), settle(), onEdge?.()));
  settle();
  return dio;
}

/** A TM1638 whose key S2, which is bit 8 of the reply, is down from 50 to 100 ms. */
function ledAndKey() {
  let [clocks, command] = [0, 0];
  const dio = openDrainDio();
  const isDown = () => pico.clock.nanos > 50e6 && pico.clock.nanos < 100e6;
  watch(4, 'stb', () => (([clocks, command] = [0, 0]), dio.pull(false)));
  watch(3, 'clk', (high) => {
    if (!high) dio.pull(command === 0x42 && clocks >= 8 && !(clocks === 8 + 8 && isDown()));
    else if (clocks++ < 8) command |= dio.released << (clocks - 1);
  });
}

/** A two-wire chip. `pulls` says whether it pulls DIO low after so many clocks of a transaction. */
function twoWire(pulls) {
  let [clocks, clockIsHigh] = [0, true];
  const dio = openDrainDio(() => clockIsHigh && (clocks = 0));
  watch(3, 'clk', (high) => {
    clockIsHigh = high;
    if (high) clocks++;
    else dio.pull(pulls(clocks));
  });
}

/** A chip that only listens, on SPI0 and with STB on GP4. */
function spi() {
  const [spi] = pico.spi;
  watch(4, 'stb');
  spi.onTransmit = (byte) => {
    // These are the bits SPO and SPH. The emulator's `spiMode` swaps modes 2 and 3.
    if ((spi.control0 & 0xc0) !== 0xc0) throw new Error('SPI0 is not in mode 3');
    const half = 5e8 / spi.clockFrequency;
    const clock = (high) => [['clk', false, 0], ['dio', high, half], ['clk', true, half]];
    play(bits(byte).flatMap(clock), () => spi.completeTransmit(0));
  };
}

/** A chip at address 0x70 of I2C0, which acknowledges every byte that is written. */
function i2c() {
  const [i2c] = pico.i2c;
  const [low, high] = [() => 8 * i2c.sclLowPeriod, () => 8 * i2c.sclHighPeriod];
  const clock = (bit) => [['clk', false, low() / 2], ['dio', bit, low() / 2], ['clk', true, high()]];
  const send = (byte, done) => play([...bits(byte), true].flatMap(clock), done);
  i2c.onStart = () => play([['dio', false, high()]], () => i2c.completeStart());
  i2c.onConnect = (address, mode) =>
    send((address << 1) | (mode === I2CMode.Read), () => i2c.completeConnect(address === 0x70));
  i2c.onWriteByte = (byte) => send(byte, () => i2c.completeWrite(true));
  i2c.onStop = () => play([...clock(false), ['dio', true, low()]], () => i2c.completeStop());
}

const boards = {
  'led-and-key': ledAndKey,
  tm1637: () => twoWire((clocks) => clocks % 9 === 8),
  'no-chip': () => twoWire(() => false),
  'shorted-dio': () => twoWire(() => true),
  spi,
  i2c,
};

const [image, board, milliseconds] = process.argv.slice(2);
boards[board]();
// The programs report on these pins. See boards/rp2040/src/timeouts.rs.
watch(13, 'cut');
watch(14, 'shown');
watch(15, 'failed');
run(readFileSync(image), milliseconds * 1e6);
console.log(output.join('\n'));
