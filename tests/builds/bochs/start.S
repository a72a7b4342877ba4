// From the reset vector to 64-bit mode, with the first GiB mapped one to one. Everything runs in ring 0.
// There are no interrupt handlers: a fault, such as an instruction that is not enabled, stops the machine.

#define ROM 0xf0000
#define PAGE_TABLES 0x1000
#define LOADER_STACK 0x80000
#define CODE_SELECTOR 8

        .section .reset, "ax"
        .code16
        .globl reset
reset:  ljmp $ROM >> 4, $real_mode - ROM

        .section .start, "ax"
real_mode:
        movl $PAGE_TABLES + 0x1003, PAGE_TABLES
        movl $PAGE_TABLES + 0x2003, PAGE_TABLES + 0x1000
        mov $PAGE_TABLES + 0x2000, %di
        mov $0x83, %eax                 // present, writable, 2 MiB
1:      mov %eax, (%di)
        add $8, %di
        add $0x200000, %eax
        cmp $0x40000000, %eax
        jb 1b
        mov $PAGE_TABLES, %eax
        mov %eax, %cr3
        mov $0x40620, %eax              // OSXSAVE, OSXMMEXCPT, OSFXSR, PAE
        mov %eax, %cr4
        mov $0xc0000080, %ecx           // EFER: long mode and the syscall instruction
        mov $0x101, %eax
        xor %edx, %edx
        wrmsr
        lgdtl %cs:descriptors - ROM
        mov $0x80000033, %eax           // paging, protection and the FPU
        mov %eax, %cr0
        ljmpl $CODE_SELECTOR, $long_mode

        .code64
long_mode:
        mov $LOADER_STACK, %esp
        fninit
        mov $0xc0000081, %ecx           // STAR
        xor %eax, %eax
        mov $CODE_SELECTOR, %edx
        wrmsr
        mov $0xc0000082, %ecx           // LSTAR
        mov $on_syscall, %eax
        xor %edx, %edx
        wrmsr
        call load_and_run

// Linux preserves every register but rax, rcx and r11, and the 128 bytes below the stack pointer.
on_syscall:
        lea -128(%rsp), %rsp
        .irp register, r11, rcx, rdi, rsi, rdx, r8, r9, r10, rbp
        push %\register
        .endr
        mov %rsp, %rbp
        and $-16, %rsp
        mov %rax, %rcx
        call system_call
        mov %rbp, %rsp
        .irp register, rbp, r10, r9, r8, rdx, rsi, rdi, rcx
        pop %\register
        .endr
        popf
        lea 128(%rsp), %rsp
        jmp *%rcx

        .balign 8
descriptors:                            // the null descriptor's space holds the table's size and address
        .word 15
        .long descriptors
        .word 0
        .quad 0x00209b0000000000        // 64-bit code
