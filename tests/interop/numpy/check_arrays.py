"""Checks which elements of NumPy's arrays get which samples, when they pass through nanobind or pybind11."""

import itertools
import unittest

import nanobind_arrays
import numpy as np
import pybind11_arrays

MODULES = (nanobind_arrays, pybind11_arrays)
SLICES = (slice(None), slice(2), slice(None, None, -1), slice(None, None, 2), slice(1, 2), slice(0))
UNTOUCHED = 77.0
SAMPLES = np.array([nanobind_arrays.sample(i) for i in range(200)])


def pieces(ranks=(0, 1, 2, 3)):
    """Yields functions that cut a piece out of a flat array of 60 elements."""
    for rank, order in itertools.product(ranks, "CF"):
        shape = (4, 3, 5)[:rank]
        for cuts in itertools.product(SLICES, repeat=rank):

            def cut(flat, shape=shape, order=order, cuts=cuts):
                return flat[: int(np.prod(shape))].reshape(shape, order=order)[(*cuts, ...)]

            yield cut
            if rank == 3:
                yield lambda flat, cut=cut: cut(flat).transpose(1, 2, 0)


class Arrays(unittest.TestCase):
    def check_fill(self, fill, cut, arrange=np.sort):
        memory, wanted = np.full((2, 60), UNTOUCHED)
        places = arrange(cut(np.arange(60)).ravel())
        wanted[places] = SAMPLES[: places.size]
        piece = cut(memory)
        fill(piece)
        self.assertEqual(memory.tolist(), wanted.tolist(), (fill, piece.shape, piece.strides))

    def check_refused(self, cause, fill, memory, *arguments):
        with self.assertRaisesRegex(ValueError, cause):
            fill(*arguments)
        self.assertFalse(memory.any())

    def test_any_piece_is_filled_in_the_order_of_memory(self):
        for module, cut in itertools.product(MODULES, pieces()):
            self.check_fill(module.fill, cut)

    def test_a_view_is_filled_by_indices(self):
        for module, cut in itertools.product(MODULES, pieces((1, 2, 3))):
            self.check_fill(module.fill_by_indices, cut, arrange=np.array)

    def test_annotations_and_proxies(self):
        for cut in pieces((2,)):
            for fill in (nanobind_arrays.fill_matrix, nanobind_arrays.fill_proxy, pybind11_arrays.fill_proxy):
                self.check_fill(fill, cut)
            self.check_fill(nanobind_arrays.fill_untyped, cut)
        for module in MODULES:
            self.check_fill(module.fill_c, lambda flat: flat[6:30].reshape(2, 3, 4))
            self.check_fill(module.fill_f, lambda flat: flat[6:18].reshape(4, 3, order="F"))

    def test_the_highest_rank(self):
        for module in MODULES:
            self.check_fill(module.fill, lambda flat: flat[:12].reshape((3,) + (1,) * 13 + (4,))[..., ::-2])
            memory = np.zeros((2,) + (1,) * 15)
            self.check_refused("too many dimensions", module.fill, memory, memory)

    def test_complex_numbers(self):
        for module in MODULES:
            z = np.zeros(5, complex)
            module.fill_complex(z[::-2])
            self.assertEqual(z.view(float).tolist(), [*SAMPLES[:2], 0, 0, *SAMPLES[2:4], 0, 0, *SAMPLES[4:6]])

    def test_parameters_and_ids_are_paired_by_indices(self):
        given = [cut(np.arange(60.0)) for cut in pieces()]
        given += [np.broadcast_to(np.arange(3.0), (4, 3)), np.broadcast_to(np.arange(4.0)[:, None], (4, 3))]
        for module, means, order in itertools.product(MODULES, given, "CF"):
            means.flags.writeable = False
            reads = [module.each, lambda out, x, module=module: module.fill_normal(out, x, np.zeros(x.shape))]
            reads += [module.each_proxy] if means.ndim == 2 else []
            reads += [module.each_view] if module is pybind11_arrays else []
            for read in reads:
                out = np.full(means.shape, UNTOUCHED, order=order)
                read(out, means)
                self.assertEqual(out.tolist(), means.tolist(), (read, means.strides))

        for module, cut in itertools.product(MODULES, pieces((1, 2))):
            ids = cut(np.arange(60))
            out = np.zeros(ids.shape)
            module.by_id(out, ids)
            self.assertEqual(list(out.flat), [nanobind_arrays.noise(i) for i in ids.ravel().tolist()])

    def test_a_part_has_the_order_of_its_piece(self):
        for module, order in itertools.product(MODULES, "CF"):
            piece = np.zeros((4, 5), order=order)[:3, :4]
            module.fill_part(piece)
            self.assertEqual(piece.tolist(), SAMPLES[:42].reshape(6, 7, order=order)[2:5, 3:].tolist())
            thin = np.zeros((1, 4), order=order)
            self.check_refused("do not show the order", module.fill_part, thin, thin)

    def test_an_output_may_not_repeat_an_element(self):
        for module in MODULES:
            memory = np.zeros(3)
            self.check_refused("overlap", module.fill, memory, np.ndarray((4, 3), float, memory, 0, (0, 8)))

    def test_pybind11_takes_a_field_of_packed_records(self):
        records = np.zeros(3, dtype=[("tag", "i4"), ("x", "f8")])
        pybind11_arrays.fill(records["x"])
        self.assertEqual(records.tolist(), [(0, x) for x in SAMPLES[:3]])

    def test_pybind11_keeps_off_a_read_only_array(self):
        memory = np.zeros(3)
        memory.flags.writeable = False
        for fill in (pybind11_arrays.fill, pybind11_arrays.fill_by_indices):
            self.check_refused("read-only", fill, memory, memory)

    def test_nanobind_checks_the_dtype_and_the_device(self):
        for dtype in ("f4", "i8"):
            memory = np.zeros(8, dtype)
            self.check_refused("dtype", nanobind_arrays.fill_untyped, memory, memory[:4])
        cuda, cuda_managed = 2, 13
        memory = np.zeros(4)
        self.check_refused("cannot reach", nanobind_arrays.fill_on_device, memory, memory, cuda)
        self.check_fill(lambda out: nanobind_arrays.fill_on_device(out, cuda_managed), lambda flat: flat[:4])
        nanobind_arrays.fill_none()


if __name__ == "__main__":
    unittest.main()
