// The generator and keyed noise, as Python objects.
#include "bindings/python/bindings.hpp"

#include "bindings/python/buffer.hpp"
#include "bindings/python/families.hpp"
#include "bindings/python/fills.hpp"
#include "bindings/python/gil.hpp"
#include "bindings/python/shuffle.hpp"
#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "laws/uniform_int/choose_distinct.hpp"

#include <optional>

namespace grand::python {
namespace {

namespace nb = nanobind;
using namespace nb::literals;  // NOLINT(google-build-using-namespace)
using detail::element;

struct python_stream : stream {
  using stream::stream;
  std::size_t threads = 1;
};

/// They are never released, since the module outlives the interpreter.
struct {
  nb::handle sample_any, empty, ndarray, float64, float32, int64;
} helpers;

/// Calls run(request, law) for a held law, or for a family and its parameters, which are numbers or arrays of
/// the shape of `out`.
void with_request(nb::handle law, const nb::tuple& parameters, bool each, nb::handle out, std::size_t threads,
                  detail::function_ref<void(const fill_request&, detail::law_ref)> run) {
  const buffer samples(out, buffer::access::write);
  if (!nb::isinstance<family>(law)) {
    const auto& held = nb::cast<const held_law&>(law);
    return run({samples.array(), samples.size(), threads, held.calls_python}, held.law);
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
           [&](detail::law_ref ready) { run({samples.array(), samples.size(), threads, false}, ready); });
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

void fill_stream(python_stream& from, nb::handle law, const nb::tuple& parameters, bool each, nb::handle out,
                 std::size_t threads, nb::handle part) {
  const std::optional<detail::part_ref> place = part_of(part);
  with_request(law, parameters, each, out, threads, [&](const fill_request& request, detail::law_ref ready) {
    fill(from, request, place ? &*place : nullptr, ready);
  });
}

void fill_keyed(std::uint64_t seed, std::uint64_t number, nb::handle law, const nb::tuple& parameters,
                bool each, nb::handle out, std::size_t threads, std::uint64_t step, nb::handle ids,
                nb::handle second_ids, std::uint64_t first_component) {
  const buffer firsts(ids, buffer::access::read);
  std::optional<buffer> seconds;
  if (!second_ids.is_none()) seconds.emplace(second_ids, buffer::access::read);
  with_request(law, parameters, each, out, threads, [&](const fill_request& request, detail::law_ref ready) {
    fill(keyed{seed, number}, request,
         {step, first_component, firsts.array(), seconds ? &seconds->array() : nullptr}, ready);
  });
}

nb::object single_sample(python_stream& from, const family& of, const detail::each_arguments& given,
                         bool each) {
  double real = 0;
  std::int64_t count = 0;
  const detail::array_ref cell{of.counts ? static_cast<void*>(&count) : &real,
                               of.counts ? element::i64 : element::f64,
                               detail::index_order::last_fastest,
                               false,
                               1,
                               0,
                               {},
                               {}};
  with_law(of, given, each, cell.type,
           [&](detail::law_ref law) { fill(from, {cell, 1, 1, false}, nullptr, law); });
  return of.counts ? nb::cast(count) : nb::cast(real);
}

/// Whether this is an ndarray that can be filled as it is with samples of a continuous law.
bool is_plain_out(nb::handle out) {
  if (!out.type().is(helpers.ndarray)) return false;
  try {
    const element type = buffer(out, buffer::access::write).array().type;
    return type == element::f64 || type == element::f32;
  } catch (const std::exception&) {
    return false;
  }
}

/// A call of one of Generator's methods. Those with plain numbers and at most one common option are done
/// here, since the checks in Python would take longer than a short fill.
nb::object sample(nb::pointer_and_handle<python_stream> self, const family& of, nb::handle size,
                  const nb::dict& options, const nb::tuple& parameters) {
  nb::object out;
  nb::handle dtype = of.counts ? helpers.int64 : helpers.float64;
  bool each = false;
  bool is_plain = options.empty();
  if (options.size() == 1) {
    const auto [key, value] = *options.begin();
    const auto is_named = [key = key](const char* name) {
      return PyUnicode_CompareWithASCIIString(key.ptr(), name) == 0;
    };
    if (is_named("each")) {
      is_plain = each = value.is(Py_True);
    } else if (is_named("dtype")) {
      is_plain = value.is(dtype) || (value.is(helpers.float32) && !size.is_none());
      dtype = value;
    } else if (is_named("out")) {
      is_plain = size.is_none() && is_plain_out(value);
      out = nb::borrow(value);
    }
  }
  detail::each_arguments given{parameters.size(), {}};
  is_plain = is_plain && given.count <= given.at.size();
  for (std::size_t which = 0; is_plain && which < given.count; ++which)
    is_plain = read_number(parameters[which], given.at[which]);
  if (!is_plain)
    return call(helpers.sample_any, self.h, nb::cast(&of, nb::rv_policy::reference), size, options,
                parameters);
  if (size.is_none() && !out.is_valid()) return single_sample(*self.p, of, given, each);

  const bool is_new = !out.is_valid();
  if (is_new) out = call(helpers.empty, size, dtype);
  // A new array may have more dimensions than the library takes.
  const buffer samples(is_new && !PyLong_Check(size.ptr()) ? call(nb::getattr(out, "ravel")) : out,
                       buffer::access::write);
  with_law(of, given, each, samples.array().type, [&](detail::law_ref law) {
    fill(*self.p, {samples.array(), samples.size(), self.p->threads, false}, nullptr, law);
  });
  return out;
}

void check_distinct(nb::handle out) {
  detail::check_distinct("out", detail::in_order("out", buffer(out, buffer::access::write).array()));
}

void shuffle(python_stream& from, nb::handle rows) {
  const buffer held(rows, buffer::access::write);
  const detail::array_ref& bytes = held.array();
  if (bytes.rank != 3 || bytes.type != element::u8 || bytes.strides[2] != 1)
    throw nb::type_error("grand: expected rows of items of dense bytes");
  run_interruptibly(from, bytes.extents[0] * bytes.extents[1],
                    [&](generator& gen, progress_report report) { shuffle_rows(gen, bytes, report); });
}

nb::object distinct(python_stream& from, std::int64_t population, std::size_t n) {
  if (population < 0 || n > static_cast<std::uint64_t>(population))
    detail::reject("choice: without replacement, the sample cannot be larger than the population");
  nb::object out = call(helpers.empty, nb::int_(n), helpers.int64);
  const buffer chosen(out, buffer::access::write);
  run_interruptibly(from, n, [&](generator& gen, progress_report report) {
    detail::choose_distinct(gen, population, static_cast<std::int64_t*>(chosen.array().first), n, report);
  });
  return out;
}

nb::object weighted(python_stream& from, nb::handle weights, std::size_t n) {
  const buffer given(weights, buffer::access::read);
  const detail::array_ref& row = given.array();
  if (row.rank != 1 || row.type != element::f64 || (given.size() > 1 && row.strides[0] != sizeof(double)))
    throw nb::type_error("grand: expected a dense row of doubles");
  nb::object out = call(helpers.empty, nb::int_(n), helpers.int64);
  const buffer chosen(out, buffer::access::write);
  run_interruptibly(from, given.size(), [&](generator& gen, progress_report /*report*/) {
    detail::choose_weighted(gen, static_cast<const double*>(row.first), given.size(),
                            static_cast<std::int64_t*>(chosen.array().first), n);
  });
  return out;
}

/// Points the bitgen_t in a capsule of NumPy's at the stream, which the caller must keep alive.
void attach(python_stream& from, nb::handle capsule) {
  void* const theirs = PyCapsule_GetPointer(capsule.ptr(), "BitGenerator");
  if (theirs == nullptr) throw nb::python_error();
  *static_cast<numpy_bit_generator*>(theirs) = from.bit_generator();
}

}  // namespace

void bind_sources(nb::module_& module) {
  const nb::module_ numpy = nb::module_::import_("numpy");
  const auto kept = [&](const char* name) { return nb::object(numpy.attr(name)).release(); };
  helpers = {{}, kept("empty"), kept("ndarray"), kept("float64"), kept("float32"), kept("int64")};
  module.def("set_sample_any", [](nb::handle function) { helpers.sample_any = function.inc_ref(); });

  using self = python_stream&;
  nb::class_<python_stream>(module, "Stream")
      .def("__init__",
           [](python_stream* place, std::uint64_t seed, std::uint64_t number, int format) {
             new (place) python_stream(generator{seed, number, format_version{format}});
           })
      .def_prop_ro("seed", [](self from) { return from.copy().seed(); })
      .def_prop_ro("stream", [](self from) { return from.copy().stream(); })
      .def_prop_ro("format", [](self from) { return static_cast<int>(from.copy().format()); })
      .def_prop_rw(
          "position", [](self from) { return from.position(); },
          [](self from, std::uint64_t position) { from.seek(position); })
      .def_rw("threads", &python_stream::threads)
      .def("save", [](self from) { return nb::str(from.copy().save().c_str()); })
      .def("load",
           [](self from, const nb::bytes& text) {
             from.assign(generator::restore({text.c_str(), text.size()}));
           })
      .def("sample", sample, "law"_a, "size"_a.none(), "options"_a, "parameters"_a)
      .def("fill", fill_stream, "law"_a, "parameters"_a, "each"_a, "out"_a, "threads"_a, "part"_a.none())
      .def("give_back", [](self from, std::uint64_t first, std::uint64_t n) { from.give_back(first, n); })
      .def("shuffle", shuffle)
      .def("distinct", distinct)
      .def("weighted", weighted)
      .def("attach", attach);

  module.def("check_distinct", check_distinct);
  module.def("fill_keyed", fill_keyed, "seed"_a, "stream"_a, "law"_a, "parameters"_a, "each"_a, "out"_a,
             "threads"_a, "step"_a, "ids"_a, "second_ids"_a.none(), "first_component"_a);
}

}  // namespace grand::python
