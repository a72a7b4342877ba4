! A Fortran program written against release 1.0.0, using all of its interface. Frozen, as is its output.
! Arguments are passed by keyword at least once, since their names are part of the interface.
module shapes
  use, intrinsic :: iso_fortran_env, only: real64
  use grand, only: grand_function
  implicit none

  type, extends(grand_function) :: scaled_square
    real(real64) :: scale
  contains
    procedure :: at
  end type

contains

  real(real64) function at(self, x)
    class(scaled_square), intent(in) :: self
    real(real64), intent(in) :: x
    at = self%scale*(x*x)
  end function

  real(real64) function square(x)
    real(real64), intent(in) :: x
    square = x*x
  end function
end module

program caller
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use grand
  use shapes
  implicit none
  type(grand_generator) :: gen
  type(grand_density) :: d
  real(real64) :: doubles(9001)
  real(real32) :: floats(9001)
  integer :: stat
  character(200) :: errmsg

  call gen%init(seed=2024, stream=7, stat=stat, errmsg=errmsg)
  call fills()
  call sections()
  call state()
  call densities()

contains

  subroutine show(what, words)
    character(*), intent(in) :: what
    integer(int32), intent(in) :: words(:)
    integer(int64) :: hash
    integer :: i
    hash = 0
    do i = 1, size(words)
      hash = modulo(hash*1000003_int64 + words(i), 4398046511093_int64)
    end do
    print '(a, ": ", i0)', what, hash
  end subroutine

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    print '(a, ": ", l1)', what, holds
  end subroutine

  subroutine sample(what, distribution)
    character(*), intent(in) :: what
    class(grand_distribution), intent(in) :: distribution
    call gen%fill(doubles, distribution)
    call gen%fill(x=floats, distribution=distribution, stat=stat, errmsg=errmsg)
    call show(what, [transfer(doubles, [0_int32]), transfer(floats, [0_int32]), int(stat, int32)])
  end subroutine

  subroutine fills()
    integer(int64) :: wide(100)
    integer(int32) :: narrow(10, 10)
    real(real64) :: x(100)
    real(real32) :: y(100)
    call sample('normal', grand_normal())
    call sample('normal, placed', grand_normal(mean=0.1d0, stddev=1.7d0))
    call sample('normal, by position', grand_normal(1, 2))
    call sample('uniform', grand_uniform())
    call sample('uniform, placed', grand_uniform(lo=-0.7d0, hi=2.3d0))
    call sample('uniform, by position', grand_uniform(-1, 1))
    call sample('exponential', grand_exponential())
    call sample('exponential, scaled', grand_exponential(rate=0.3d0))
    call gen%fill_normal(x, doubles(1:100), doubles(101:300:2))
    call gen%fill_normal(x=y, means=floats(1:100), stddevs=floats(101:200), stat=stat, errmsg=errmsg)
    call show('fill_normal', [transfer(x, [0_int32]), transfer(y, [0_int32])])
    call gen%fill_bits(wide)
    call gen%fill_bits(x=narrow, stat=stat, errmsg=errmsg)
    call show('words', [transfer(wide, [0_int32]), transfer(narrow, [0_int32])])

    errmsg = ''
    call gen%fill(x, grand_normal(0, -1), stat, errmsg)
    call expect(stat == grand_invalid_argument .and. errmsg /= '', 'a negative stddev is refused')
    print '(4(i0, :, 1x))', grand_ok, grand_invalid_argument, grand_out_of_memory, grand_state_length
  end subroutine

  subroutine sections()
    real(real64) :: scalar, cube(5, 6, 7)
    real(real32) :: deep(3, 1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 1, 2, 3)
    integer(int64) :: word
    cube = 0
    deep = 0
    call gen%fill(scalar, grand_normal())
    call gen%fill_bits(word)
    call gen%fill(cube(2:4, 6:1:-2, ::3), grand_exponential())
    call gen%fill(cube(1:0, :, :), grand_normal())
    call gen%fill(deep(::2, :, :, :, :, :, :, :, :, :, :, :, :, :, 3:1:-2), grand_uniform())
    call show('scalars', [transfer(scalar, [0_int32]), transfer(word, [0_int32])])
    call show('rank 3', transfer(cube, [0_int32]))
    call show('rank 15', transfer(deep, [0_int32]))
  end subroutine

  subroutine state()
    type(grand_generator) :: copy, restored
    character(grand_state_length) :: text
    print '(3(i0, :, 1x))', gen%seed(), gen%stream(), gen%position()
    copy = gen
    call expect(copy == gen, 'a copy is equal')
    call copy%seek(5)
    call gen%seek(position=2_int64**40, stat=stat, errmsg=errmsg)
    call expect(copy /= gen .and. copy%position() == 5, 'seek moves')
    text = gen%save()
    print '(a)', trim(text)
    call restored%restore(text=text, stat=stat, errmsg=errmsg)
    call expect(stat == grand_ok .and. restored == gen, 'restore')
    call restored%restore(text(1:20), stat)
    call expect(stat == grand_invalid_argument, 'damage is refused')

    call copy%init(-1_int64)
    print '(a)', trim(copy%save())
    call copy%init(1_int64, 2_int64, stat, errmsg)
    print '(a)', trim(copy%save())
    call copy%init(3_int64, 4_int32, stat, errmsg)
    print '(a)', trim(copy%save())
    call copy%init(-5_int32, 6_int64, stat, errmsg)
    print '(a)', trim(copy%save())

    call expect(any(grand_available_isas() == gen%active_isa()), 'the instruction set is available')
    call copy%set_isa(name='scalar', stat=stat, errmsg=errmsg)
    print '(a)', trim(copy%active_isa())
  end subroutine

  subroutine sample_density(what)
    character(*), intent(in) :: what
    call sample(what, d)
    print '(2(z16.16, 1x), f8.6, f15.9)', transfer([d%lo(), d%hi()], [0_int64]), d%marked_share(), &
      d%log_normalizer() + 1
    call expect(d%estimated_error() < 1d-9 .and. d%table_bytes() > 0, 'a sound table')
    call d%destroy()
  end subroutine

  subroutine densities()
    type(grand_density) :: base
    call d%init(square, -1d0, 9d0)
    call sample_density('G')
    call d%init(g=scaled_square(2), lo=-1d0, hi=9d0, points=[0d0], stat=stat, errmsg=errmsg)
    call sample_density('G, an object')
    call d%init_from_pdf(pdf=square, lo=-1d0, hi=2d0, points=[0d0, 0.5d0], stat=stat, errmsg=errmsg)
    call sample_density('pdf')
    call d%init_from_pdf(scaled_square(2), -1d0, 2d0)
    call sample_density('pdf, an object')
    call d%init_polynomial(coefficients=[8d0, 0.5d0, -16d0, 0d0, 8d0], lo=-5d0, hi=5d0, stat=stat, errmsg=errmsg)
    call sample_density('polynomial')
    call d%init_piecewise_linear(knots=[0d0, 0.3d0, 1d0], weights=[1d0, 0d0, 2d0], stat=stat, errmsg=errmsg)
    call sample_density('piecewise linear')
    call d%init_truncated_normal(mean=0.1d0, stddev=1.7d0, lo=9d0, hi=20d0, stat=stat, errmsg=errmsg)
    call sample_density('truncated_normal')
    call d%init_gamma(shape=2.5d0, scale=0.3d0, stat=stat, errmsg=errmsg)
    call sample_density('gamma')
    call d%init_chi_squared(degrees=5d0, stat=stat, errmsg=errmsg)
    call sample_density('chi_squared')
    call d%init_beta(a=0.5d0, b=0.7d0, stat=stat, errmsg=errmsg)
    call sample_density('beta')
    call d%init_student_t(degrees=3d0, stat=stat, errmsg=errmsg)
    call sample_density('student_t')
    call d%init_lognormal(m=0.1d0, s=0.7d0, stat=stat, errmsg=errmsg)
    call sample_density('lognormal')
    call d%init_laplace(location=0.1d0, scale=1.7d0, stat=stat, errmsg=errmsg)
    call sample_density('laplace')
    call d%init_cauchy(location=0.1d0, scale=1.7d0, stat=stat, errmsg=errmsg)
    call sample_density('cauchy')
    call d%init_weibull(shape=1.7d0, scale=0.3d0, stat=stat, errmsg=errmsg)
    call sample_density('weibull')
    call d%init_rayleigh(sigma=1.7d0, stat=stat, errmsg=errmsg)
    call sample_density('rayleigh')
    call d%init_von_mises(mean=0.1d0, kappa=1.7d0, stat=stat, errmsg=errmsg)
    call sample_density('von_mises')
    call d%init_maxwell(sigma=1.7d0, stat=stat, errmsg=errmsg)
    call sample_density('maxwell')
    call d%init_maxwell_juttner(theta=0.05d0, stat=stat, errmsg=errmsg)
    call sample_density('maxwell_juttner')

    call d%init_gamma(2.5d0)
    call sample_density('gamma by default')
    call d%init_lognormal()
    call sample_density('lognormal by default')
    call d%init_laplace()
    call sample_density('laplace by default')
    call d%init_cauchy()
    call sample_density('cauchy by default')
    call d%init_weibull(1.7d0)
    call sample_density('weibull by default')
    call d%init_rayleigh()
    call sample_density('rayleigh by default')
    call base%init_maxwell()
    call d%init_placed(base, 1d0)
    call sample_density('moved')
    call d%init_placed(base=base, location=-3d0, scale=0.5d0, stat=stat, errmsg=errmsg)
    call base%destroy()
    call sample_density('placed')

    call d%init_gamma(-1d0, 1d0, stat, errmsg)
    call expect(stat == grand_invalid_argument, 'a negative shape is refused')
  end subroutine
end program
