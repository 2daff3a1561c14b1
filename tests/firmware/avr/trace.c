/* Runs an ATmega328P image in simavr, and prints "edge CYCLE BIT LEVEL" for each change on port B. */
#include <stdint.h>
#include <stdio.h>

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum { BITS = 4, MOST_CYCLES = 16000000 };

static avr_t *avr;

static void print_edge(avr_irq_t *irq, uint32_t level, void *bit) {
    (void)irq;
    printf("edge %llu %d %u\n", (unsigned long long)avr->cycle, (int)(intptr_t)bit, level & 1);
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    if (argc != 2 || elf_read_firmware(argv[1], &firmware) != 0) {
        fputs("usage: trace IMAGE\n", stderr);
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    for (intptr_t bit = 0; bit < BITS; bit++) {
        avr_irq_t *pin = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), bit);
        avr_irq_register_notify(pin, print_edge, (void *)bit);
    }

    int state = cpu_Running;
    while (state != cpu_Done && state != cpu_Crashed && avr->cycle < MOST_CYCLES) {
        state = avr_run(avr);
    }
    return state == cpu_Done ? 0 : 1;
}
