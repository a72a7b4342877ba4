#include "harness/machine.hpp"

#include <grand/isa.hpp>

#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <fstream>
#include <map>

namespace grand::bench {
namespace {

std::map<std::string, std::string> first_cpu_fields() {
  std::map<std::string, std::string> fields;
  std::ifstream file("/proc/cpuinfo");
  for (std::string line; std::getline(file, line) && !line.empty();) {
    const std::size_t colon = line.find(": ");
    if (colon == std::string::npos || colon == 0) continue;
    fields[line.substr(0, line.find_last_not_of(" \t", colon - 1) + 1)] = line.substr(colon + 2);
  }
  return fields;
}

}  // namespace

// Virtual machines often give a bare brand, so the numbers that identify the core are added.
std::string cpu_name() {
  std::map<std::string, std::string> fields = first_cpu_fields();
  if (fields.count("cpu family") != 0) {
    return fields["model name"] + " (family " + fields["cpu family"] + ", model " + fields["model"] + ")";
  }
  utsname system{};
  uname(&system);
  std::string machine = system.machine;
  if (fields.count("CPU part") != 0) {
    machine += " (implementer " + fields["CPU implementer"] + ", part " + fields["CPU part"] + ")";
  }
  return machine;
}

std::string compiler_name() { return GRAND_BENCH_COMPILER; }

std::string isa_names() {
  std::string names;
  for (const isa which : available_isas()) names += (names.empty() ? "" : " ") + std::string(name(which));
  return names;
}

std::size_t physical_memory_bytes() {
  return static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

double peak_resident_kib() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
#if defined(__APPLE__)
  return static_cast<double>(usage.ru_maxrss) / 1024;
#else
  return static_cast<double>(usage.ru_maxrss);
#endif
}

}  // namespace grand::bench
