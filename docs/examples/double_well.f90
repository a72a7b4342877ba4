! A density with a parameter, an OpenMP fill and a checkpoint, from Fortran.
module potentials
  use, intrinsic :: iso_fortran_env, only: real64
  use grand
  implicit none

  type, extends(grand_function) :: double_well
    real(real64) :: height
  contains
    procedure :: at
  end type

contains

  real(real64) function at(self, x)
    class(double_well), intent(in) :: self
    real(real64), intent(in) :: x
    at = self%height*(x**2 - 1)**2
  end function
end module

program sample_double_well
  use, intrinsic :: iso_fortran_env, only: int64
  use potentials
  implicit none
  type(grand_generator) :: gen, restored
  type(grand_density) :: well
  real(real64), allocatable :: x(:, :), serial(:, :)
  character(256) :: line, errmsg
  integer(int64) :: start, j
  integer :: unit, stat

  allocate (x(10000, 8), serial(10000, 8))
  call gen%init(42, format=grand_format_2)

  open (newunit=unit, file='random.chk', status='replace')
  write (unit, '(a)') gen%save()
  close (unit)

  call well%init(double_well(height=8), -5d0, 5d0)

  start = gen%position()
  !$omp parallel do schedule(static) firstprivate(gen)
  do j = 1, size(x, 2, int64)
    call gen%seek(start + (j - 1)*size(x, 1, int64))
    call gen%fill(x(:, j), well)
  end do
  call gen%seek(start + size(x, kind=int64))

  open (newunit=unit, file='random.chk', status='old')
  read (unit, '(a)') line
  close (unit)
  call restored%restore(line, stat, errmsg)
  if (stat /= grand_ok) print '(a)', trim(errmsg)

  call restored%fill(serial, well)
  call well%destroy()
  if (any(x /= serial)) error stop 'parallel and serial samples differ'
  if (restored /= gen) error stop 'parallel and serial positions differ'
  print '(a, f6.3)', 'mean of x**2:', sum(x**2)/size(x)
  deallocate (x, serial)
end program
