/* Runs an ATmega328P image in simavr, and prints "edge CYCLE BIT LEVEL" for each change on port B.
 *
 * With "acknowledge", bit 0 is an open-drain DIO and bit 1 its clock. Each ninth clock is answered,
 * the level printed is the one that the MCU asks for, and the program may run for ever. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { BITS = 4, MAX_CYCLES = 16000000 };

static avr_t *avr;

static void print_edge(avr_irq_t *irq, uint32_t level, void *bit) {
    (void)irq;
    printf("edge %llu %d %u\n", (unsigned long long)avr->cycle, (int)(intptr_t)bit, level & 1);
}

static avr_irq_t *port(int irq) {
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), irq);
}

static bool released = true, clock_high = true, answering;
static int clocks;

static void settle_dio(void) {
    avr_ioport_external_t pull = {.name = 'B', .mask = 1, .value = !answering};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('B'), &pull);
    avr_raise_irq(port(0), released && !answering);
}

static void direction_changed(avr_irq_t *irq, uint32_t outputs, void *unused) {
    (void)unused;
    if (released == !(outputs & 1)) return;
    released = !released;
    /* A start or a stop. */
    if (clock_high) clocks = 0;
    print_edge(irq, released, 0);
    settle_dio();
}

static void clock_changed(avr_irq_t *irq, uint32_t level, void *unused) {
    (void)irq, (void)unused;
    clock_high = level & 1;
    if (clock_high) clocks++;
    else answering = clocks % 9 == 8;
    settle_dio();
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    bool acknowledge = argc == 3;
    if (argc < 2 || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("usage: trace IMAGE [acknowledge]\n", stderr);
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    for (intptr_t bit = acknowledge; bit < BITS; bit++) {
        avr_irq_register_notify(port(bit), print_edge, (void *)bit);
    }
    if (acknowledge) {
        avr_irq_register_notify(port(IOPORT_IRQ_DIRECTION_ALL), direction_changed, NULL);
        avr_irq_register_notify(port(1), clock_changed, NULL);
        settle_dio();
    }

    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && avr->cycle < MAX_CYCLES) {
        state = avr_run(avr);
    }
    return state == cpu_Done || (acknowledge && state != cpu_Crashed) ? 0 : 1;
}
