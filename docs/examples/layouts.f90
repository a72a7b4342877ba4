! From Fortran: a rank's piece of a global field, noise by id and by pair, do concurrent, and a component.
program layouts
  use, intrinsic :: iso_fortran_env, only: real64
  use grand
  implicit none

  call piece_of_a_field(nx=64, ny=32, i0=513, j0=257)
  call particles(step=5, sigma=0.5_real64)
  call component()
  print '(a)', 'every way gives the same samples'

contains

  subroutine piece_of_a_field(nx, ny, i0, j0)
    integer, intent(in) :: nx, ny, i0, j0
    type(grand_generator) :: gen, serial
    real(real64) :: u(0:nx + 1, 0:ny + 1), whole(nx, ny), x
    integer :: j
    call gen%init(42, format=grand_format_2)
    serial = gen

    call gen%fill(u(1:nx, 1:ny), grand_normal(), part=grand_part([1024, 1024], first=[i0, j0]))
    call serial%seek((i0 - 1) + (j0 - 1)*1024)
    call serial%fill(x, grand_normal())
    if (x /= u(1, 1)) error stop 'the piece differs from the whole'

    serial = gen
    do concurrent(j=1:ny)
      block
        type(grand_generator) :: own
        own = gen
        call own%fill(u(1:nx, j:j), grand_normal(), part=grand_part([nx, ny], [1, j]))
      end block
    end do
    call gen%seek(gen%position() + nx*ny)
    call serial%fill(whole, grand_normal())
    if (any(whole /= u(1:nx, 1:ny)) .or. serial /= gen) error stop 'concurrent and serial fills differ'
  end subroutine

  subroutine particles(step, sigma)
    integer, intent(in) :: step
    real(real64), intent(in) :: sigma
    integer, parameter :: id(4) = [17, 3, 950, 41], pair(2, 3) = reshape([1, 2, 2, 4, 3, 1], [2, 3])
    type(grand_keyed) :: noise
    real(real64) :: kick(3, 4), force(3), filled(3)
    integer :: k

    call noise%init(42)
    call noise%fill(kick, step, id, grand_normal())
    if (kick(2, 3) /= noise%draw(step, 950, 2, grand_normal())) error stop 'a fill and a draw differ'

    do concurrent(k=1:size(force))
      force(k) = noise%draw_pair(step, id(pair(1, k)), id(pair(2, k)), 1, grand_normal(0, sigma))
    end do
    call noise%fill_pairs(filled, step, id(pair(2, :)), id(pair(1, :)), grand_normal(0, sigma))
    if (any(force /= filled)) error stop 'a pair depends on its order'
  end subroutine

  subroutine component()
    type :: body
      real(real64) :: v
      integer :: tag
    end type
    type(body), allocatable :: a(:)
    real(real64), allocatable :: v(:)
    type(grand_generator) :: gen
    integer :: i
    allocate (a(10000), v(10000))
    call gen%init(42, format=grand_format_2)

    do i = 1, size(a), 4096
      call gen%fill(a(i:min(i + 4095, size(a)))%v, grand_normal())
    end do
    call gen%seek(0)
    call gen%fill(v, grand_normal())
    if (any(v /= a%v)) error stop 'a component differs from an array'
  end subroutine
end program
