// The Model III's two interrupt lines, each with its causes and its mask, and the 30 Hz timer.
#ifndef MODELS_MODEL3_INTERRUPTS_H
#define MODELS_MODEL3_INTERRUPTS_H

#include "granule/machine.h"

// Causes of the maskable interrupt, as bits of port E0H.
enum { IRQ_TAPE_RISE = 0x01, IRQ_TAPE_FALL = 0x02, IRQ_TIMER = 0x04 };
enum { IRQ_SERIAL_CAN_SEND = 0x10, IRQ_SERIAL_RECEIVED = 0x20 };
// Causes of the other, as bits of port E4H.
enum { NMI_BUTTON = 0x20, NMI_MOTOR_OFF = 0x40, NMI_DISK = 0x80 };

// Makes `causes` pending or not.
void model3_set_irq(Granule *m, uint8_t causes, bool pending);
void model3_set_nmi(Granule *m, uint8_t causes, bool pending);
uint8_t model3_irq_mask(const Granule *m);

#endif
