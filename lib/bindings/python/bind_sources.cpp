// The generator and keyed noise, as Python objects.
#include "bindings/python/bindings.hpp"

#include "bindings/python/buffer.hpp"
#include "bindings/python/choice.hpp"
#include "bindings/python/families.hpp"
#include "bindings/python/fills.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "bindings/python/numpy_sample.hpp"
#include "bindings/python/sample.hpp"
#include "bindings/python/shuffle.hpp"
#include "core/errors.hpp"
#include "core/overlap.hpp"

#include <optional>

namespace grand::python {
namespace {

namespace nb = nanobind;
using namespace nb::literals;  // NOLINT(google-build-using-namespace)

/// Calls run(request, law) for a held law, or for a family and its parameters, which are numbers or arrays of
/// the shape of `out`.
void with_request(nb::handle law, const nb::tuple& parameters, bool each, bool rounded, nb::handle out,
                  std::size_t threads, detail::function_ref<void(const fill_request&, detail::law_ref)> run) {
  const buffer samples(out, buffer::access::write);
  const auto run_law = [&](detail::law_ref given, bool calls_python) {
    const auto use = [&](detail::law_ref ready) {
      run({samples.array(), samples.size(), threads, calls_python}, ready);
    };
    rounded ? detail::with_rounded(given, use) : use(given);
  };
  if (!nb::isinstance<family>(law)) {
    const auto& held = nb::cast<const held_law&>(law);
    return run_law(held.law, held.calls_python);
  }

  detail::each_arguments given{parameters.size(), {}};
  std::array<std::optional<buffer>, 4> arrays;
  if (given.count > arrays.size()) detail::reject("there are too many parameters");
  for (std::size_t which = 0; which < given.count; ++which) {
    if (read_number(parameters[which], given.at[which])) continue;
    const detail::array_ref& array = arrays[which].emplace(parameters[which], buffer::access::read).array();
    given.at[which] = {&array, array.type, 0};
  }
  with_law(nb::cast<const family&>(law), given, each, samples.array().type,
           [&](detail::law_ref ready) { run_law(ready, false); });
}

std::optional<detail::part_ref> part_of(nb::handle given) {
  if (given.is_none()) return std::nullopt;
  const nb::object extents = given[0];
  const nb::object start = given[1];
  detail::part_ref part{nb::len(extents), {}, {}};
  if (part.rank > detail::max_rank) detail::reject("part: there are more than 15 dimensions");
  for (std::size_t d = 0; d < part.rank; ++d) {
    part.global_extents[d] = nb::cast<std::uint64_t>(extents[d]);
    part.start[d] = nb::cast<std::uint64_t>(start[d]);
  }
  return part;
}

void fill_stream(stream& from, nb::handle law, const nb::tuple& parameters, bool each, bool rounded,
                 nb::handle out, std::size_t threads, nb::handle part) {
  const std::optional<detail::part_ref> place = part_of(part);
  with_request(law, parameters, each, rounded, out, threads,
               [&](const fill_request& request, detail::law_ref ready) {
                 fill(from, request, place ? &*place : nullptr, ready);
               });
}

void fill_keyed(std::uint64_t seed, std::uint64_t number, nb::handle law, const nb::tuple& parameters,
                bool each, bool rounded, nb::handle out, std::size_t threads, std::uint64_t step,
                nb::handle ids, nb::handle second_ids, std::uint64_t first_component) {
  const buffer firsts(ids, buffer::access::read);
  std::optional<buffer> seconds;
  if (!second_ids.is_none()) seconds.emplace(second_ids, buffer::access::read);
  with_request(law, parameters, each, rounded, out, threads,
               [&](const fill_request& request, detail::law_ref ready) {
                 fill(keyed{seed, number}, request,
                      {step, first_component, firsts.array(), seconds ? &seconds->array() : nullptr}, ready);
               });
}

void check_distinct(nb::handle out) {
  detail::check_distinct("out", detail::in_order("out", buffer(out, buffer::access::write).array()));
}

/// Points the bitgen_t in a capsule of NumPy's at the stream, which the caller must keep alive.
void attach(stream& from, nb::handle capsule, bool reports_lock) {
  void* const theirs = PyCapsule_GetPointer(capsule.ptr(), "BitGenerator");
  if (theirs == nullptr) throw nb::python_error();
  *static_cast<numpy_bit_generator*>(theirs) = from.bit_generator(reports_lock);
}

}  // namespace

void bind_sources(nb::module_& module) {
  using self = stream&;
  nb::class_<stream>(module, "Stream")
      .def("__init__",
           [](stream* place, std::uint64_t seed, std::uint64_t number, int format) {
             new (place) stream(generator{seed, number, format_version{format}});
           })
      .def_prop_ro("seed", [](self from) { return from.copy().seed(); })
      .def_prop_ro("stream", [](self from) { return from.copy().stream(); })
      .def_prop_ro("format", [](self from) { return static_cast<int>(from.copy().format()); })
      .def_prop_rw(
          "position", [](self from) { return from.position(); },
          [](self from, std::uint64_t position) { from.seek(position); })
      .def_rw("threads", &stream::threads)
      .def("save", [](self from) { return nb::str(from.copy().save().c_str()); })
      .def("load",
           [](self from, const nb::bytes& text) {
             from.assign(generator::restore({text.c_str(), text.size()}));
           })
      .def("sample", sample, "law"_a, "size"_a.none(), "options"_a, "parameters"_a)
      .def("sample_held", sample_held, "law"_a, "size"_a.none(), "dtype"_a)
      .def("numpy_sample", numpy_sample, "law"_a, "size"_a.none(), "parameters"_a)
      .def("numpy_sample_as", numpy_sample_as, "law"_a, "size"_a.none(), "parameters"_a, "dtype"_a.none(),
           "out"_a.none())
      .def("fill", fill_stream, "law"_a, "parameters"_a, "each"_a, "rounded"_a, "out"_a, "threads"_a,
           "part"_a.none())
      .def("give_back", [](self from, std::uint64_t first, std::uint64_t n) { from.give_back(first, n); })
      .def("shuffle_slices", shuffle_slices)
      .def("shuffle_rows", shuffle_rows)
      .def("shuffle_list", shuffle_list)
      .def("distinct", distinct)
      .def("weighted", weighted)
      .def("picked", picked)
      .def("attach", attach)
      .def("lock_is_wanted", &stream::lock_is_wanted)
      .def("lock_is_left", &stream::lock_is_left);

  module.attr("ranges") = nb::cast(&ranges(), nb::rv_policy::reference);
  module.def("total_weight", total_weight);
  module.def("check_distinct", check_distinct);
  module.def("fill_keyed", fill_keyed, "seed"_a, "stream"_a, "law"_a, "parameters"_a, "each"_a, "rounded"_a,
             "out"_a, "threads"_a, "step"_a, "ids"_a, "second_ids"_a.none(), "first_component"_a);
}

}  // namespace grand::python
