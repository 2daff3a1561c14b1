# A made-up chip whose clock may not stand still even for the wait before a key reply.
extends: TM1638
timing: { max_clock_half: 3us }
