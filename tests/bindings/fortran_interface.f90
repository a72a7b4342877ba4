! What is special to Fortran: ranks, sections, purity, value semantics, unsigned numbers, text and stat.
! It is also compiled with 8-byte default integers and reals.
module fortran_cases
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  use grand
  implicit none

  integer :: passed = 0, failed = 0
  integer :: stat
  integer(kind(grand_ok)) :: module_stat  ! the default kind of the module, not of this file
  character(200) :: errmsg

  type :: particle
    real(real64) :: velocity(3)
    integer :: tag
  end type

  type, extends(grand_function) :: quartic
    real(real64) :: height
  contains
    procedure :: at => quartic_at
  end type

  logical :: broken = .false.

contains

  real(real64) function quartic_at(self, x)
    class(quartic), intent(in) :: self
    real(real64), intent(in) :: x
    quartic_at = self%height*x**4
  end function

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (condition) then
      passed = passed + 1
    else
      failed = failed + 1
      print '(2a)', 'FAILED: ', what
    end if
  end subroutine

  subroutine check_refused(cause)
    character(*), intent(in) :: cause
    call check(stat == grand_invalid_argument .and. index(errmsg, cause) > 0, cause//' in '//trim(errmsg))
    errmsg = ''
  end subroutine

  ! Checks values against the standard normals that gen has just passed, and that it passed no others.
  subroutine check_normals(gen, values, what)
    type(grand_generator), intent(inout) :: gen
    real(real64), intent(in) :: values(:)
    character(*), intent(in) :: what
    real(real64), allocatable :: wanted(:)
    call check(gen%position() == size(values), what//': position')
    allocate (wanted(size(values)))
    call gen%seek(0)
    call gen%fill(wanted, grand_normal())
    call check(all(values == wanted), what)
    call gen%seek(0)
  end subroutine

  subroutine ranks()
    type(grand_generator) :: gen
    real(real64) :: scalar, matrix(-2:4, 0:8), seven(2, 3, 1, 2, 3, 2, 2), empty(3, 0, 2)
    real(real64), allocatable :: fifteen(:, :, :, :, :, :, :, :, :, :, :, :, :, :, :)
    call gen%init(1)
    call gen%fill(scalar, grand_normal())
    call check_normals(gen, [scalar], 'a scalar')
    call gen%fill(matrix, grand_normal())
    call check_normals(gen, [matrix], 'lower bounds other than 1')
    call gen%fill(seven, grand_normal())
    call check_normals(gen, [seven], 'rank 7')
    allocate (fifteen(2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 5))
    call gen%fill(fifteen(:, :, :, :, :, :, :, :, :, :, :, :, :, :, ::2), grand_normal())
    call check_normals(gen, [fifteen(:, :, :, :, :, :, :, :, :, :, :, :, :, :, ::2)], 'rank 15')
    call gen%fill(empty, grand_normal())
    call gen%fill(matrix(3:2, :), grand_normal())
    call gen%fill_normal(matrix(3:2, :), seven(2:1, 1, 1, 1, 1, 1, 1:0), matrix(3:2, :), stat, errmsg)
    call check_refused('[0, 9], but has [0, 0]')
    call check(gen%position() == 0, 'empty arrays')
    call gen%fill(empty, grand_normal(0, -1), stat, errmsg)
    call check_refused('stddev')
  end subroutine

  ! Every mix of directions and strides in three dimensions, with runs shorter and longer than the buffer.
  subroutine sections()
    integer, parameter :: steps(4) = [1, -1, 2, -3]
    type(grand_generator) :: gen
    real(real64), allocatable, target :: grid(:, :, :)
    real(real64), pointer :: part(:, :, :)
    integer :: i, j, k, n, from(3), to(3), step(3)
    call gen%init(2)
    do n = 7, 4507, 4500
      allocate (grid(n, 4, 5))
      do k = 1, 4
        do j = 1, 4
          do i = 1, 4
            step = steps([i, j, k])
            from = merge(1, shape(grid), step > 0)
            to = merge(shape(grid), 1, step > 0)
            grid = 99
            part => grid(from(1):to(1):step(1), from(2):to(2):step(2), from(3):to(3):step(3))
            call gen%fill(part, grand_normal())
            call check(count(grid /= 99) == size(part), 'nothing outside a section is written')
            call check_normals(gen, reshape(part, [size(part)]), 'a section')
          end do
        end do
      end do
      deallocate (grid)
    end do
  end subroutine

  subroutine sections_of_other_types()
    type(grand_generator) :: gen, same
    type(particle) :: particles(5)
    real(real32) :: singles(3, 3000), row(3000)
    integer(int32) :: narrow(2, 50), narrow_row(50)
    integer(int64) :: wide(2, 50), wide_row(50)
    integer :: i
    call gen%init(3)
    particles%tag = 7
    call gen%fill(particles%velocity(2), grand_normal())
    call check_normals(gen, [(particles(i)%velocity(2), i=1, 5)], 'a component')
    call check(all(particles%tag == 7), 'other components are kept')
    do i = 1, size(particles), 2
      call gen%fill(particles(i:min(i + 1, size(particles)))%velocity(3), grand_normal())
    end do
    call check_normals(gen, [(particles(i)%velocity(3), i=1, 5)], 'a component, in pieces')

    same = gen
    call gen%fill(singles(2, :), grand_exponential(2))
    call gen%fill_bits(narrow(1, :))
    call gen%fill_bits(wide(2, :))
    call same%fill(row, grand_exponential(2))
    call same%fill_bits(narrow_row)
    call same%fill_bits(wide_row)
    call check(all(singles(2, :) == row), 'a real32 row')
    call check(all(narrow(1, :) == narrow_row) .and. all(wide(2, :) == wide_row), 'rows of bits')
  end subroutine

  subroutine complex_arrays()
    type(grand_generator) :: gen
    complex(real64) :: one, z(5, 4, 3)
    complex(real32) :: singles(3000)
    real(real32) :: pairs(2, 3000)
    call gen%init(8, format=grand_format_2)
    call gen%fill(one, grand_normal())
    call check_normals(gen, [real(one), aimag(one)], 'a complex scalar')
    z = 99
    call gen%fill(z(2:4, ::2, 3:1:-1), grand_normal())
    call check(count(z /= 99) == 18, 'nothing outside a complex section is written')
    call check_normals(gen, transfer([z(2:4, ::2, 3:1:-1)], [0.0_real64]), 'a complex section')
    call gen%fill(singles, grand_uniform())
    call gen%seek(0)
    call gen%fill(pairs, grand_uniform())
    call check(all(real(singles) == pairs(1, :) .and. aimag(singles) == pairs(2, :)), 'complex(real32)')
  end subroutine

  subroutine parts()
    type(grand_generator) :: gen
    real(real64) :: whole(9, 7), means(9, 7), stddevs(9, 7), local(0:4, 0:3)
    complex(real32) :: waves(9, 7), wave_piece(3, 2)
    integer(int64) :: words(9, 7), word_piece(3, 2)
    type(grand_part) :: piece
    piece = grand_part(global_shape=[9_int64, 7_int64], first=[7_int32, 2_int32])
    call gen%init(9, format=grand_format_2)
    call gen%fill(means, grand_normal())
    call gen%fill(stddevs, grand_uniform(1, 2))
    call gen%fill_normal(whole, means, stddevs)
    call gen%fill(waves, grand_gamma(3))
    call gen%fill_bits(words)

    call gen%seek(63)
    local = 99
    call gen%fill(local(1:3, 1:2), grand_uniform(1, 2), part=piece)
    call check(all(local(1:3, 1:2) == stddevs(7:9, 2:3)) .and. count(local /= 99) == 6, 'a part within ghosts')
    call gen%fill_normal(local(1:3, 1:2), means(7:9, 2:3), stddevs(7:9, 2:3), part=piece)
    call check(all(local(1:3, 1:2) == whole(7:9, 2:3)), 'a part with parameters for each element')
    call gen%fill(wave_piece, grand_gamma(3), part=piece)
    call check(all(wave_piece == waves(7:9, 2:3)), 'a complex part')
    call gen%fill_bits(word_piece, part=piece)
    call check(all(word_piece == words(7:9, 2:3)), 'a part of raw words')
    call gen%fill(local(1:0, :), grand_normal(), part=grand_part([9, 7], [10, 1]))
    call check(gen%position() == 7*63, 'a part, even an empty one, advances past the whole')

    local = 99
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part([9, 7], [0, 0]))
    call check_refused('count from 1')
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part([9, 7], [6, 1]))
    call check_refused('of shape [5, 4] and with first = [6, 1], sticks out of the global shape [9, 7]')
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part([-9, 7], [1, 1]))
    call check_refused('sticks out')
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part([9, 7], [1]))
    call check_refused('but have 2 and 1')
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part(spread(9, 1, 20), spread(1, 1, 20)))
    call check_refused('but have 20 and 20')
    call gen%fill(local, grand_normal(), stat, errmsg, grand_part([huge(1_int64), 7_int64], [1, 1]))
    call check_refused('2^64')
    call check(all(local == 99) .and. gen%position() == 7*63, 'a refused part changes nothing')
  end subroutine

  subroutine keyed_noise()
    type(grand_keyed) :: noise
    type(grand_density) :: d
    type(particle) :: particles(5)
    integer :: ids(5), neighbours(2, 5), i
    real(real64) :: x(3, 5), wanted(3, 5), rows(5, 3), tensor(2, 2, 5)
    real(real32) :: singles(5)
    complex(real64) :: z(5)
    ids = [4, -1, 0, 4, 900]
    x = 99
    call noise%fill(x, 1, ids, grand_normal(), stat, errmsg)
    call check_refused('init')
    call noise%init(-1_int64)
    call check(noise%seed() == -1 .and. noise%stream() == 0, 'a keyed seed and stream')
    call noise%fill(x, 1, ids(:4), grand_normal(), stat, errmsg)
    call check_refused('15 elements for 4 ids')
    call noise%fill(x, 1, ids(:3), grand_normal(), stat, errmsg)
    call check_refused('slowest')
    call noise%fill(x, 1, ids, grand_normal(), stat, errmsg, first_component=0)
    call check_refused('at least 1')
    call noise%fill(x, 1, ids, d, stat, errmsg)
    call check_refused('density needs')
    call noise%fill_pairs(x, 1, ids, ids(:4), grand_normal(), stat, errmsg)
    call check_refused('second_ids')
    call noise%fill(x(:, 1:0), 1, ids(1:0), grand_normal())
    call check(all(x == 99), 'refused and empty keyed fills write nothing')

    call noise%fill(wanted, 3_int32, int(ids, int32), grand_normal())
    call check(all(wanted(:, 1) == wanted(:, 4)) .and. all(wanted(:, 1) /= wanted(:, 2)), 'an id counts by value')
    call noise%fill(x(:, 5:1:-1), 3_int64, int(ids(5:1:-1), int64), grand_normal())
    call check(all(x == wanted), 'keyed sections and kinds')
    do i = 1, 3
      call noise%fill(rows(:, i), 3, ids, grand_normal(), first_component=i)
    end do
    call check(all(transpose(rows) == wanted), 'separate arrays of components')
    call noise%fill(tensor, 3, ids, grand_normal())
    call check(all(tensor(:, 1, :) == wanted(:2, :)) .and. all(tensor(1, 2, :) == wanted(3, :)), 'rank 3')
    call noise%fill(z, 3, ids, grand_normal())
    call check(all(z == cmplx(wanted(1, :), wanted(2, :), real64)), 'keyed complex numbers')

    particles%tag = ids
    call noise%fill(particles%velocity(1), 3, particles%tag, grand_normal())
    particles%velocity(2) = noise%draw(3, particles%tag, 2, grand_normal())
    call check(all(particles%velocity(1) == wanted(1, :) .and. particles%velocity(2) == wanted(2, :)), 'members')
    do concurrent(i=1:5)
      x(:, i) = noise%draw(3_int64, ids(i), [1_int64, 2_int64, 3_int64], grand_normal(), mold=0.0_real64)
    end do
    call check(all(x == wanted), 'draws in do concurrent')

    neighbours(1, :) = ids
    neighbours(2, :) = 7
    call d%init_polynomial([0d0, 1d0], 0d0, 2d0)
    call noise%fill_pairs(singles, 3, neighbours(1, :), neighbours(2, :), d)
    call check(all(singles == noise%draw_pair(3, 7, ids, 1, d, mold=singles)), 'pairs from rows, with a density')
    call noise%init(42)
    call check(abs(noise%draw_pair(3, 4, 7, 1, grand_uniform(0, 1)) - 0.172787_real64) < 1e-6_real64, 'a known pair')
    call d%destroy()
  end subroutine

  subroutine formats()
    type(grand_generator) :: gen, other
    integer :: format
    call gen%init(1)
    call check(gen%format() == grand_format_1, 'the default format')
    format = 2
    call other%init(1, format=format)
    call check(other%format() == grand_format_2 .and. other /= gen, 'a format in a default integer')
    call gen%restore(other%save())
    call check(gen%format() == grand_format_2, 'a restored format')
    call gen%init(1, stat=stat, errmsg=errmsg, format=3)
    call check_refused('format')
    call gen%init(1, stat=stat, errmsg=errmsg, format=2_int64**32 + 1)
    call check_refused('format')
    call check(logical(other == gen), 'a refused format changes nothing')
  end subroutine

  subroutine forward(gen, stddev, status)
    type(grand_generator), intent(inout) :: gen
    integer, intent(in) :: stddev
    integer, intent(out), optional :: status
    real :: x
    call gen%fill(x, grand_normal(0, stddev), status)
  end subroutine

  subroutine kinds_of_stat()
    type(grand_generator) :: gen
    integer(int32) :: narrow(2)
    integer(int64) :: wide
    integer, allocatable :: unallocated
    real :: x
    narrow = -1
    wide = -1
    call gen%init(1, stat=narrow(1))
    call check(narrow(1) == grand_ok .and. narrow(2) == -1, 'an int32 stat')
    call gen%fill(x, grand_normal(0, -1), wide)
    call check(wide == grand_invalid_argument, 'an int64 stat')
    call forward(gen, -1, stat)
    call check(stat == grand_invalid_argument, 'a forwarded stat')
    call forward(gen, 1)
    call gen%fill(x, grand_normal(), unallocated)
    call check(gen%position() == 2, 'a stat that is absent, or not allocated')
    call check(all([kind(grand_ok), kind(grand_format_2), kind(gen%format()), kind(grand_linear)] &
                   == kind(grand_state_length)), 'constants are default integers')
  end subroutine

  subroutine per_element()
    type(grand_generator) :: gen
    real(real64), allocatable :: x(:, :), p(:, :), wanted(:)
    integer :: i
    allocate (x(2, 3000), p(2, 3000), wanted(3000))
    call gen%init(4)
    call gen%fill(p, grand_uniform(1, 2))
    call gen%seek(0)
    do i = 1, 3000
      call gen%fill(wanted(i), grand_normal(p(1, i), p(2, 3001 - i)))
    end do
    call gen%seek(0)
    x = 99
    call gen%fill_normal(x(2, :), p(1, :), p(2, 3000:1:-1))
    call check(all(x(2, :) == wanted) .and. all(x(1, :) == 99), 'per-element sections')

    x = 99
    p(2, 3000) = -1
    call gen%fill_normal(x(2, :), p(1, :), p(2, :), stat, errmsg)
    call check_refused('stddevs[2999]')
    call gen%fill_normal(x, transpose(p), p, stat, errmsg)
    call check_refused('means must have the shape of x')
    call check(all(x == 99), 'a refused per-element fill writes nothing')
    call check(gen%position() == 3000, 'a refused per-element fill keeps the position')
  end subroutine

  real(real64) function breakable(x)
    real(real64), intent(in) :: x
    breakable = x*x
    if (broken) breakable = -100
  end function

  subroutine errors()
    type(grand_generator) :: gen
    type(grand_density) :: d
    type(grand_sobol) :: points
    real(real64), allocatable :: x(:)
    allocate (x(200000), source=99d0)
    call gen%fill(x, grand_normal(), stat, errmsg)
    call check_refused('init or restore')
    call gen%restore('grand:1:0', module_stat, errmsg)
    stat = module_stat
    call check_refused('cut short')
    call gen%seek(1, stat, errmsg)
    call check_refused('init or restore')

    errmsg = 'kept'
    call gen%init(5, stat=stat, errmsg=errmsg)
    call check(stat == grand_ok .and. errmsg == 'kept', 'success leaves errmsg alone')
    call gen%seek(-1_int32, stat, errmsg)
    call check_refused('int64')
    call points%init(2)
    call points%seek(-1, stat, errmsg)
    call check_refused('negative')
    call gen%set_isa('avx3', module_stat, errmsg)
    stat = module_stat
    call check_refused('scalar')
    call gen%fill(x(::2), grand_uniform(2, 1), stat, errmsg)
    call check_refused('lo')
    call d%init_gamma(-1d0, stat=module_stat, errmsg=errmsg)
    stat = module_stat
    call check_refused('shape')
    call d%init_piecewise_linear([0d0, 1d0], [1d0], module_stat, errmsg)
    stat = module_stat
    call check_refused('same size')
    call d%init(breakable, 1d0, 0d0, stat=stat, errmsg=errmsg)
    call check_refused('lo')
    call gen%fill(x, d, stat, errmsg)
    call check_refused('density needs')
    call gen%seek(-5000_int64)
    call gen%fill(x(::2), grand_normal(), stat, errmsg)
    call check_refused('position')
    call check(all(x == 99), 'refused fills write nothing')
    call check(gen%position() == -5000, 'refused fills keep the position')

    call gen%seek(0)
    call d%init(breakable, -9d0, 9d0)
    broken = .true.
    call gen%fill(x(::2), d, stat, errmsg)
    call check_refused('bounds')
    call check(gen%position() == 0, 'a G that leaves its bounds keeps the position')
    call d%destroy()
    call d%destroy()
  end subroutine

  subroutine densities()
    type(grand_density) :: d(2)
    call d(1)%init_polynomial([0d0, 1d0], 0d0, 2d0)
    call check(d(1)%lo() == 0 .and. d(1)%hi() == 2, 'bounds')
    call check(abs(d(1)%log_normalizer() - log(1 - exp(-2d0))) < 1d-12, 'log_normalizer')
    call check(d(1)%estimated_error() < 1d-10 .and. d(1)%table_bytes() > 0, 'error and size')
    call check(d(1)%marked_share() > 1d-6 .and. d(1)%marked_share() < 0.1d0, 'marked_share')
    call d(2)%init_placed(d(1), 10d0)
    call check(d(2)%lo() == 10 .and. d(2)%hi() == 12, 'the scale defaults to 1')
    call d%destroy()
  end subroutine

  subroutine state()
    type(grand_generator) :: gen, other
    character(300) :: line
    integer :: unit, step
    call gen%init(-1_int64, -huge(1_int64))
    call gen%seek(-2_int64)
    call check(index(gen%save(), ':ffffffffffffffff:8000000000000001:fffffffffffffffe:') == 8, 'unsigned')
    call check(all([gen%seed(), gen%stream(), gen%position()] == [-1_int64, -huge(1_int64), -2_int64]), 'getters')

    open (newunit=unit, status='scratch', delim='quote', recl=200) ! some compilers wrap at 80 columns
    write (unit, *) gen%save()
    write (unit, *, delim='none') gen%save(), 12
    rewind (unit)
    read (unit, '(a)') line
    call other%restore(line)
    call check(logical(other == gen), 'a quoted line restores')
    call other%init(0)
    call check(logical(other /= gen), 'unequal')
    read (unit, *) line, step
    call other%restore(line)
    call check(other == gen .and. step == 12, 'list-directed output and input restore')
    close (unit)

    call gen%init(7_int64, 8_int64)
    call other%init(7, 8)
    call check(logical(other == gen), 'kinds 4 and 4')
    call other%init(7_int64, 8)
    call check(logical(other == gen), 'kinds 8 and 4')
    call other%init(7, 8_int64)
    call check(logical(other == gen), 'kinds 4 and 8')
  end subroutine

  ! Each copy must go on by itself from the cached words that it was given.
  subroutine copies()
    type(grand_generator) :: gen, many(3)
    character(:), allocatable :: last
    real(real64) :: x(300), y(300)
    integer :: i
    call gen%init(6)
    associate (isas => grand_available_isas())
      call check(isas(1) == 'scalar', 'the first instruction set')
      last = isas(size(isas))
    end associate
    call gen%set_isa(last)
    call gen%fill(x(:5), grand_normal())
    many = gen
    call gen%fill(x, grand_normal())
    do i = 1, size(many)
      call check(many(i)%position() == 5, 'a copy stays behind')
      call check(many(i)%active_isa() == last, 'a copy keeps the instruction set')
      call many(i)%fill(y, grand_normal())
      call check(all(x == y), 'a copy gives the same samples')
    end do
  end subroutine

  ! Many short calls of every sort, so that threads meet inside the module's procedures.
  subroutine threads()
    type(grand_generator) :: gen, restored
    type(grand_keyed) :: noise
    type(grand_density) :: d
    real(real64), allocatable :: x(:, :)
    real(real64) :: keyed(1)
    integer(kind(grand_ok)) :: made
    integer :: j, status, wrong
    character(100) :: message
    allocate (x(6, 20000))
    call gen%init(7, format=grand_format_2)
    call noise%init(7)
    wrong = 0
    !$omp parallel do num_threads(4) default(none) shared(x, noise) firstprivate(gen) &
    !$omp private(restored, d, keyed, status, made, message) reduction(+:wrong)
    do j = 1, size(x, 2)
      call gen%seek((j - 1)*size(x, 1))
      call gen%fill(x(1:2, j), grand_normal())
      call restored%restore(gen%save())
      call restored%fill_normal(x(3:4, j), [0d0, 0d0], [1d0, 1d0])
      call gen%seek(0)
      call gen%fill(x(5:6, j:j), grand_normal(), part=grand_part(shape(x), [5, j]))
      call gen%fill(x(:, j), grand_exponential(-j), status, message)
      if (status == grand_ok .or. index(message, 'rate') == 0) wrong = wrong + 1
      call noise%fill(keyed, 1, [j], grand_normal())
      if (keyed(1) /= noise%draw(1, j, 1, grand_normal())) wrong = wrong + 1
      call d%init_laplace(real(j, real64), stat=made)
      if (made /= grand_ok) wrong = wrong + 1
      call d%destroy()
    end do
    call gen%seek(size(x))
    call check_normals(gen, reshape(x, [size(x)]), 'firstprivate generators')
    call check(wrong == 0, 'each thread gets its own status and keyed sample')
  end subroutine

  subroutine concurrent()
    type(grand_generator) :: gen, own(8)
    real(real64) :: x(100, 8)
    integer :: j, status(8)
    integer(int64) :: start
    call gen%init(10, format=grand_format_2)
    do concurrent(j=1:8)
      block
        type(grand_generator) :: copy
        copy = gen
        call copy%fill(x(:, j:j), grand_normal(), part=grand_part(shape(x), [1, j]))
      end block
    end do
    call gen%seek(size(x))
    call check_normals(gen, reshape(x, [size(x)]), 'do concurrent, with local copies')

    x = 99
    start = gen%position()
    do concurrent(j=1:8)
      call own(j)%init(10, format=gen%format())
      call own(j)%seek(start + (j - 1)*size(x, 1))
      call own(j)%fill(x(:, j), grand_normal(0, -1), status(j))
      call own(j)%fill(x(:, j), grand_normal())
    end do
    call check(all(status == grand_invalid_argument), 'do concurrent, with stat')
    call check_normals(own(8), reshape(x, [size(x)]), 'do concurrent, with an array of generators')
  end subroutine

  subroutine long_fill()
    integer(int64) :: n
    type(grand_generator) :: gen
    real(real32), allocatable :: x(:)
    real(real32) :: last
    n = 2_int64**31 + 17
    allocate (x(n + 1), source=-1.0_real32)
    call gen%init(1)
    call gen%fill(x(:n), grand_exponential())
    call check(all(x(:n) > 0) .and. x(n + 1) < 0, '2**31 + 17 elements')
    call check(gen%position() == n, '2**31 + 17 positions')
    last = x(n)
    x = -1
    call gen%seek(0)
    call gen%fill(x(n:1:-1), grand_exponential())
    call check(all(x(:n) > 0) .and. x(n + 1) < 0 .and. x(1) == last, '2**31 + 17 elements, backwards')
  end subroutine

  subroutine subscripts_from_weights()
    real(real64), parameter :: weights(4) = [0, 1, 2, 3]
    type(grand_generator) :: gen
    type(grand_keyed) :: noise
    type(grand_discrete) :: from_zero, from_one, other
    integer :: k(600), wanted(600), i
    integer(int64) :: wide(600)
    integer(int8) :: bytes(600)
    real(real32) :: x(600)
    call from_zero%init(weights, first=0)
    call from_one%init(weights)
    call other%init(weights, first=-2_int64)
    call gen%init(20)
    call gen%fill(wanted, from_zero)
    call gen%seek(0)
    call gen%fill(k(:300), from_one)
    do i = 301, 600
      call gen%fill(k(i), from_one)
    end do
    call check(all(k == wanted + 1) .and. minval(k) == 2 .and. maxval(k) == 4, 'subscripts count from 1')
    call gen%seek(0)
    call gen%fill(wide(1:200), other)
    call gen%fill(bytes(201:400), other)
    call gen%fill(x(401:600), other)
    call check(all([int(wide(1:200)), int(bytes(201:400)), int(x(401:600))] == wanted - 2), 'any first subscript')
    call noise%init(21)
    call noise%fill(k, 1, wanted, from_one)
    call check(all(k == noise%draw(1, wanted, 1, from_zero, mold=0) + 1), 'keyed subscripts')

    call other%destroy()
    call other%init(weights, first=125)
    bytes = 7
    call gen%fill(bytes, other, stat, errmsg)
    call check_refused('int8 cannot hold')
    call other%destroy()
    call other%init(weights, first=huge(wide))
    call gen%fill(wide(1), other, stat, errmsg)
    call check_refused('int64 cannot hold')
    call other%destroy()
    call other%init(-weights, stat, errmsg)
    call check_refused('weights[1]')
    call gen%fill(bytes, other, stat, errmsg)
    call check_refused('needs a successful init')
    call check(all(bytes == 7) .and. gen%position() == 600, 'a refused choice changes nothing')
    call from_zero%destroy()
    call check(from_one%size() == 4 .and. from_zero%size() == 0, 'the number of weights')
    call from_one%destroy()
  end subroutine

  subroutine logicals()
    type(grand_generator) :: gen
    type(grand_keyed) :: noise
    integer :: k(40, 3), i
    logical :: plain(40)
    logical(int8) :: narrow(40)
    logical(int64) :: wide(2, 40)
    call gen%init(22)
    call gen%fill(k, grand_bernoulli())
    call gen%seek(0)
    call gen%fill(plain, grand_bernoulli())
    call gen%fill(narrow, grand_bernoulli())
    call gen%fill(wide(2, :), grand_bernoulli())
    call check(all([plain, logical(narrow), logical(wide(2, :))] .eqv. [k] == 1), 'logicals of each size')
    call check(all(transfer(plain, [0]) == merge(transfer(.true., 0), transfer(.false., 0), plain)), &
               'logicals have the bits of this compiler')
    call noise%init(23)
    call noise%fill(plain, 1, [(i, i=1, 40)], grand_each_bernoulli(0.5))
    call check(all(plain .eqv. noise%draw(1, [(i, i=1, 40)], 1, grand_each_bernoulli(0.5), mold=.true.)) &
               .and. any(plain) .and. .not. all(plain), 'keyed logicals')
    call gen%fill(plain, grand_poisson(), stat, errmsg)
    call check_refused('a logical takes only')
    call gen%fill(k, grand_normal(), stat, errmsg)
    call check_refused('fills only')
  end subroutine

  ! With a standard deviation of 0, a sample is its mean.
  subroutine elements()
    type(grand_generator) :: gen
    type(particle), target :: particles(6)
    real(real64), target :: grid(-1:3, 0:5)
    real(real64), pointer :: speeds(:), none(:)
    integer, target :: alive(5, 6)
    integer :: wanted(5, 6), i, j
    real(real64) :: x(3, 6)
    complex(real64) :: z(5)
    type(grand_each_normal) :: kept, unset
    call gen%init(24)
    call gen%fill(grid, grand_uniform(1, 2))
    kept = grand_each_normal(grand_elements(grid(3:-1:-2, :)), 0)
    grid = 2*grid
    call gen%fill(x, kept)
    call check(all(x == grid(3:-1:-2, :)), 'a section is read at the fill')
    call gen%fill(particles%velocity(2), grand_normal())
    speeds => particles%velocity(2)
    call gen%fill(x(1, :), grand_each_normal(grand_elements(speeds), 0))
    call check(all(x(1, :) == [(particles(i)%velocity(2), i=1, 6)]), 'elements of a pointer to a component')
    do i = 1, 6, 5
      call gen%fill(x(2, :i), grand_each_normal(grand_elements(particles(:i)%velocity(2)), 0), stat, errmsg)
      if (stat == grand_ok) then
        call check(all(x(2, :i) == x(1, :i)), 'elements of a component')
      else
        call check_refused('is a component')
      end if
    end do
    call gen%fill(x(:, 1:0), grand_each_normal(grand_elements(grid(1:3, 1:0))))
    call gen%fill(z, grand_each_normal(grand_elements(grid(:, 1)), 0))
    call check(all(z == cmplx(grid(:, 1), grid(:, 1), real64)), 'one element for both parts')
    call gen%fill(z, grand_each_normal(grand_elements(grid(:, 1:2)), 0))
    call check(all(z == cmplx(grid(:, 1), grid(:, 2), real64)), 'an element for each part')

    alive = 100
    call gen%seek(0)
    do j = 1, 6
      do i = 1, 5
        call gen%fill(wanted(i, j), grand_each_binomial(100, 0.25))
      end do
    end do
    call gen%seek(0)
    call gen%fill(alive, grand_each_binomial(grand_elements(alive), 0.25))
    call check(all(alive == wanted), 'in place, and one at a time')

    grid(0, 1) = -1
    call gen%fill(alive, grand_each_poisson(grand_elements(grid)), stat, errmsg)
    call check_refused('element 6 has mean = -1')
    call gen%fill(alive(:, :3), grand_each_poisson(grand_elements(grid(1:3, 1:5))), stat, errmsg)
    call check_refused('5 x 3, but is 3 x 5')
    call gen%fill(alive, grand_each_binomial(3, 'half'), stat, errmsg)
    call check_refused('argument 2 must be')
    nullify (none)
    call gen%fill(alive, grand_each_poisson(grand_elements(none)), stat, errmsg)
    call check_refused('an array that exists')
    call gen%fill(x, unset, stat, errmsg)
    call check_refused('argument 1 must be')
    call check(all(alive == wanted) .and. gen%position() == 30, 'refused elements change nothing')
  end subroutine

  subroutine shuffles()
    type(grand_generator) :: gen, unready
    integer :: order(900), i
    complex(real64) :: z(2, 900)
    order = [(i, i=1, 900)]
    z(1, :) = 0
    z(2, :) = cmplx(order, -order, real64)
    call gen%init(25)
    call gen%shuffle(order)
    call gen%seek(0)
    call gen%shuffle(z(2, :))
    call gen%shuffle(order(1:0))
    call check(all(z(2, :) == cmplx(order, -order, real64)) .and. all(z(1, :) == 0) .and. order(1) /= 1 &
               .and. gen%position() == 900, 'every type gets the same order')
    call unready%shuffle(order, stat, errmsg)
    call check_refused('init or restore')
  end subroutine

  subroutine data_and_vectors()
    real(real64), parameter :: values(3) = [1, 2, 3], factor(2, 2) = reshape([1, 2, 3, 4], [2, 2])
    real(real64), parameter :: printed(2, 2) = reshape([100000, 100001, 100001, 100000], [2, 2])/1e5_real64
    type(grand_generator) :: gen
    type(grand_density) :: part, whole
    type(grand_multivariate_normal) :: m
    real(real64) :: x(2, 3), z(2, 3)
    real(real64), allocatable :: before(:), after(:)
    call gen%init(26)

    allocate (before(200000), after(200000))
    call part%init(quartic(2), -3.0_real64, 3.0_real64)
    call whole%init_mixture([grand_component(1.0_real64, part), grand_component(1.0_real64, grand_normal())])
    call gen%fill(before, whole)
    call part%destroy()
    call part%init(quartic(50), -3.0_real64, 3.0_real64) ! it would take the place of an object that was freed
    call gen%seek(0)
    call gen%fill(after, whole)
    call check(all(after == before), 'a mixture keeps the functions of its components')
    call part%destroy()
    call whole%destroy()

    call whole%init_mixture([grand_component(1.0_real64, grand_each_normal())], stat, errmsg)
    call check_refused('components[0]')
    call whole%init_histogram(values, values, stat, errmsg)
    call check_refused('one more edge')
    call whole%init_tabulated(values, values(:2), stat=stat, errmsg=errmsg)
    call check_refused('same size')
    call whole%init_tabulated(values, values, 2_int64**32 + 2, stat, errmsg)
    call check_refused('rule')

    call m%init_from_factor(values(:2), factor)
    call check(all(m%factor() == factor), 'the factor is kept')
    call check(all(m%mean() == values(:2)), 'the mean is kept')
    call check(m%dimension() == 2, 'the dimension')
    call gen%seek(0)
    call gen%fill(z, grand_normal())
    call gen%seek(0)
    call gen%fill(x, m)
    call check(all(abs(x - spread(values(:2), 2, 3) - matmul(factor, z)) < 1e-13_real64), 'a column is a vector')
    call gen%fill(x, grand_direction(3), stat, errmsg)
    call check_refused('whole vectors')
    call m%destroy()
    call m%init(values(:2), factor, stat, errmsg)
    call check_refused('not symmetric')
    call m%init(values(:2), printed, stat, errmsg)
    call check_refused('negative eigenvalue')
    call m%init_with_tolerance(values(:2), printed, 1e-5_real64)
    call check(all(abs(sum(m%factor()**2, 2) - 1) < 1e-14_real64), 'a tolerance keeps the variances')
    call m%destroy()
    call m%init(values, factor, stat, errmsg)
    call check_refused('a row and a column')
    call m%init_from_factor(values, factor, stat, errmsg)
    call check_refused('a row for each')
    call gen%fill(x, m, stat, errmsg)
    call check_refused('needs a successful init')
    call check(m%dimension() == 0, 'no dimension after a failed init')
  end subroutine
end module

program fortran_interface
  use fortran_cases
  implicit none
  character(16) :: mode

  call get_command_argument(1, mode)
  block
    type(grand_generator) :: gen
    type(grand_keyed) :: noise
    type(grand_part) :: piece
    real :: x
    select case (mode)
    case ('long')
      call long_fill()
    case ('wrong-isa')
      call gen%init(1, stat=stat, errmsg=errmsg)
      call check_refused('GRAND_ISA')
      call noise%init(1, stat=stat, errmsg=errmsg)
      call check_refused('GRAND_ISA')
    case ('stop')
      call gen%init(1)
      call gen%fill(x, grand_normal(0, -1))
    case ('misplaced')
      call gen%init(1, 0, piece)
    case ('keyed-stop')
      call noise%init(1)
      print *, noise%draw(1, 1, 0, grand_normal())
    case ('keyed-unready')
      print *, noise%seed()
    case default
      call ranks()
      call sections()
      call sections_of_other_types()
      call complex_arrays()
      call parts()
      call keyed_noise()
      call formats()
      call kinds_of_stat()
      call per_element()
      call subscripts_from_weights()
      call logicals()
      call elements()
      call shuffles()
      call data_and_vectors()
      call errors()
      call densities()
      call state()
      call copies()
      call threads()
      call concurrent()
    end select
  end block
  print '(i0, a, i0, a)', passed, ' passed, ', failed, ' failed'
  if (failed > 0) error stop 1
end program
