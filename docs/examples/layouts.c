/* From C: a rank's piece of a global field, and noise by particle id in an array of structs. */
#include <grand/grand.h>

#include <stdio.h>

enum { ny = 32, nx = 64, count = 100 };

struct particle {
  int32_t id;
  double kick[3];
};

static int fill_piece(void) {
  static double field[ny + 2][nx + 2];
  grand_generator* g = grand_create_with_format(42, 0, GRAND_FORMAT_2);
  int failed = g == NULL;

  const grand_view interior = {.data = &field[1][1],
                               .type = GRAND_F64,
                               .rank = 2,
                               .extents = {ny, nx},
                               .byte_strides = {sizeof field[0], sizeof field[0][0]}};
  const uint64_t global_extents[2] = {1024, 1024};
  const uint64_t start[2] = {256, 512};
  failed = failed || grand_fill_part(g, interior, global_extents, start, grand_law_normal(0, 1));

  /* The second row of the piece begins at this position of the whole. */
  double x = 0;
  failed = failed || grand_seek(g, 257 * 1024 + 512) || grand_draw(g, &x, GRAND_F64, grand_law_normal(0, 1));
  if (failed) fprintf(stderr, "%s\n", grand_last_error(g));
  grand_destroy(g);
  return failed || x != field[2][1];
}

static int kick_particles(uint64_t step) {
  struct particle particles[count];
  for (int i = 0; i < count; ++i) particles[i].id = 1000 - i;

  grand_error error;
  grand_keyed noise;
  const grand_view ids = grand_strided(&particles[0].id, count, sizeof particles[0], GRAND_I32);
  const grand_view kicks = {.data = particles[0].kick,
                            .type = GRAND_F64,
                            .rank = 2,
                            .extents = {count, 3},
                            .byte_strides = {sizeof particles[0], sizeof(double)}};
  if (grand_keyed_init(&noise, 42, 0, &error) ||
      grand_keyed_fill(&noise, kicks, step, ids, grand_law_normal(0, 1), 0, &error)) {
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }

  /* Whoever holds particle 993 gets the same kick. */
  double z = 0;
  return grand_keyed_draw(&noise, &z, GRAND_F64, step, 993, 2, grand_law_normal(0, 1), NULL) ||
         z != particles[7].kick[2];
}

int main(void) {
  const int failed = fill_piece() || kick_particles(5);
  puts(failed ? "the samples differ" : "fills and single draws agree");
  return failed;
}
