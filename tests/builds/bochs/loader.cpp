// The least operating system that runs one statically linked Linux program in Bochs. It boots in
// milliseconds where Linux takes minutes, and lets a test choose which vector registers are enabled.
//
// The disk holds the value for XCR0 and the program's arguments in sector 0, as strings that end at an
// empty one, and the ELF file from sector 1 on. Output goes to the serial port.

#include <asm/prctl.h>
#include <elf.h>
#include <sys/syscall.h>

#include <cerrno>
#include <cstdint>

namespace {

using std::uint16_t;
using std::uint64_t;
using std::uint8_t;

constexpr uint64_t sector_size = 512;
constexpr uint64_t heap_limit = 240 << 20;
constexpr uint64_t stack_top = 255 << 20;

char command[sector_size];
uint64_t heap_end;

template <class T>
T* at(uint64_t address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr): addresses are physical
}

uint64_t address_of(const void* pointer) { return reinterpret_cast<uint64_t>(pointer); }

void out(uint16_t port, uint64_t byte) {
  asm volatile("outb %0, %1" : : "a"(static_cast<uint8_t>(byte)), "d"(port));
}

uint8_t in(uint16_t port) {
  uint8_t byte = 0;
  asm volatile("inb %1, %0" : "=a"(byte) : "d"(port));
  return byte;
}

void put(char c) {
  constexpr uint16_t data = 0x3f8;
  constexpr uint16_t status = 0x3fd;
  constexpr uint8_t all_sent = 0x40;
  out(data, static_cast<uint8_t>(c));
  while ((in(status)&all_sent) == 0) {
  }
}

void open_serial_port() {
  out(0x3fb, 0x80);  // the divisor follows
  out(0x3f8, 1);     // 115200 baud
  out(0x3fb, 0x03);  // 8 bits, no parity
}

[[noreturn]] void power_off(uint64_t status) {
  for (const char* c = status == 0 ? "exit: success\n" : "exit: failure\n"; *c != 0; ++c) put(*c);
  for (const char* c = "Shutdown"; *c != 0; ++c) out(0x8900, static_cast<uint8_t>(*c));
  for (;;) asm volatile("hlt");
}

// Copies bytes from the first ATA disk, by programmed I/O.
void read_disk(void* destination, uint64_t offset, uint64_t size) {
  constexpr uint16_t data = 0x1f0;
  constexpr uint16_t control = 0x1f7;
  constexpr uint8_t busy = 0x80;
  constexpr uint8_t ready = 0x08;
  auto* to = static_cast<char*>(destination);
  while (size > 0) {
    const uint64_t sector = offset / sector_size;
    out(0x1f6, 0xe0);  // drive 0, addressed by sector number
    out(0x1f2, 1);
    out(0x1f3, sector);
    out(0x1f4, sector >> 8);
    out(0x1f5, sector >> 16);
    out(control, 0x20);  // read
    while ((in(control) & (busy | ready)) != ready) {
    }
    static char buffer[sector_size];
    char* next = buffer;
    uint64_t count = sector_size / 2;
    asm volatile("rep insw" : "+D"(next), "+c"(count) : "d"(data) : "memory");
    for (uint64_t i = offset % sector_size; i < sector_size && size > 0; ++i, ++offset, --size) {
      *to++ = buffer[i];
    }
  }
}

Elf64_Ehdr header;
Elf64_Phdr segments[32];

void load_program() {
  read_disk(&header, sector_size, sizeof header);
  if (header.e_type != ET_EXEC || header.e_phnum > sizeof segments / sizeof *segments) power_off(1);
  read_disk(segments, sector_size + header.e_phoff, header.e_phnum * sizeof *segments);
  for (const Elf64_Phdr& segment : segments) {
    if (segment.p_type != PT_LOAD) continue;
    read_disk(at<char>(segment.p_vaddr), sector_size + segment.p_offset, segment.p_filesz);
    heap_end = (segment.p_vaddr + segment.p_memsz + 4095) & ~uint64_t{4095};
  }
}

// Lays out argc, argv, an empty environment and the auxiliary vector, as the System V ABI asks.
uint64_t* make_stack(const char* arguments) {
  auto* const stack = at<uint64_t>(stack_top);
  uint64_t* next = stack + 1;
  for (const char* c = arguments; *c != 0; ++c) {
    *next++ = address_of(c);
    ++stack[0];
    while (*c != 0) ++c;
  }
  next += 2;  // the null pointers that end argv and the environment
  const auto add = [&next](uint64_t key, uint64_t value) {
    *next++ = key;
    *next++ = value;
  };
  add(AT_PHDR, address_of(segments));
  add(AT_PHNUM, header.e_phnum);
  add(AT_PAGESZ, 4096);
  add(AT_RANDOM, address_of(&header));
  return stack;
}

// Memory that the heap gives back must be zero when it is next handed out: calloc counts on that.
uint64_t move_heap_end(uint64_t wanted) {
  if (wanted == 0 || wanted > heap_limit) return heap_end;
  char* freed = at<char>(wanted);
  uint64_t count = wanted < heap_end ? heap_end - wanted : 0;
  asm volatile("rep stosb" : "+D"(freed), "+c"(count) : "a"(0) : "memory");
  return heap_end = wanted;
}

uint64_t write(uint64_t text, uint64_t size) {
  for (uint64_t i = 0; i < size; ++i) put(at<char>(text)[i]);
  return size;
}

}  // namespace

// glibc does without every other call; with no mmap, malloc grows the heap.
extern "C" uint64_t system_call(uint64_t a, uint64_t b, uint64_t c, uint64_t number) {
  switch (number) {
    case SYS_write:
      return write(b, c);
    case SYS_brk:
      return move_heap_end(a);
    case SYS_arch_prctl:
      if (a != ARCH_SET_FS) return -uint64_t{EINVAL};
      asm volatile("wrmsr" : : "c"(0xc0000100), "a"(b), "d"(b >> 32));
      return 0;
    case SYS_mprotect:
    case SYS_futex:
      return 0;
    case SYS_exit_group:
      power_off(a);
    default:
      return -uint64_t{ENOSYS};
  }
}

extern "C" [[noreturn]] void load_and_run() {
  open_serial_port();
  read_disk(command, 0, sector_size);
  const char* c = command;
  unsigned enabled_registers = 0;
  for (; *c != 0; ++c) enabled_registers = 10 * enabled_registers + static_cast<unsigned>(*c - '0');
  asm volatile("xsetbv" : : "c"(0), "a"(enabled_registers), "d"(0));

  load_program();
  const uint64_t* stack = make_stack(c + 1);
  asm volatile("mov %0, %%rsp; jmp *%1" : : "r"(stack), "r"(header.e_entry), "d"(0) : "memory");
  __builtin_unreachable();
}
