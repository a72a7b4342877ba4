/* A 64 KiB ROM in the place of the BIOS. Its variables are in RAM, which Bochs starts at zero. */
ENTRY(reset)
SECTIONS {
  .bss 0x10000 (NOLOAD) : { *(.bss*) }
  .rom 0xf0000 : {
    *(.start) *(.text*) *(.rodata*)
    . = 0xfff0;
    *(.reset)
    . = 0x10000;
  }
  .data : { *(.data*) }
  ASSERT(SIZEOF(.data) == 0, "a ROM cannot hold initialised variables")
  /DISCARD/ : { *(.note*) *(.comment) *(.eh_frame) }
}
