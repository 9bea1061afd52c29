! The declarations of sofi.h, which documents them. Compile this file with your program.
! Atoms and operations count from 0, as in C. Text passed in ends with c_null_char.
module sofi
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int), parameter :: sofi_ok = 0, sofi_error_argument = 1, sofi_error_structure = 2, &
    sofi_error_plugin = 3, sofi_error_memory = 4, sofi_error_java = 5, sofi_error_internal = 6
  integer(c_int), parameter :: sofi_match_mirror = 1, sofi_match_keep_bonds = 2

  type, bind(c) :: sofi_operation
    type(c_ptr) :: label, permutation
    ! C stores a matrix by rows, so Fortran sees its transpose. sofi_matrix turns it back.
    real(c_double) :: transposed_matrix(3, 3)
    real(c_double) :: axis(3), angle, deviation
    integer(c_int) :: n, p
    character(kind=c_char) :: kind
  end type

  type, bind(c) :: sofi_symmetry
    type(c_ptr) :: group, magnetic_group, warnings, selected_atoms, equivalent_atoms, principal_axes
    real(c_double) :: origin(3), tolerance, max_deviation
    integer(c_int) :: order, symmetry_number, chiral, polar, atom_count, operation_count
    integer(c_int) :: time_reversed_count, principal_axis_count, warning_count
  end type

  type, bind(c) :: sofi_alignment
    type(c_ptr) :: permutation
    ! sofi_rotation turns this back.
    real(c_double) :: transposed_matrix(3, 3)
    real(c_double) :: translation(3), rmsd, max_deviation, lower_bound
    integer(c_int) :: mirrored, atom_count
  end type

  ! Each procedure has an interface of its own. If several share one through `procedure(...)`,
  ! gfortran 12 ignores `value` from the second call on.
  interface
    integer(c_int) function sofi_set_origin_centroid(options) bind(c)
      import
      type(c_ptr), value :: options
    end function

    integer(c_int) function sofi_set_origin_mass(options) bind(c)
      import
      type(c_ptr), value :: options
    end function

    integer(c_int) function sofi_set_strict(options, number) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int), value :: number
    end function

    integer(c_int) function sofi_set_origin_atom(options, number) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int), value :: number
    end function

    integer(c_int) function sofi_set_tolerance(options, length) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), value :: length
    end function

    integer(c_int) function sofi_set_cutoff(options, length) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), value :: length
    end function

    integer(c_int) function sofi_set_origin_point(options, vector) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), intent(in) :: vector(3)
    end function

    integer(c_int) function sofi_add_magnetic_field(options, vector) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), intent(in) :: vector(3)
    end function

    integer(c_int) function sofi_add_electric_field(options, vector) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), intent(in) :: vector(3)
    end function

    integer(c_int) function sofi_set_metric(options, name) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
    end function

    integer(c_int) function sofi_set_bases(options, name) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
    end function

    integer(c_int) function sofi_set_refiner(options, name) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
    end function

    integer(c_int) function sofi_set_classifier(options, name) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
    end function

    integer(c_int) function sofi_add_constraint(options, name) bind(c)
      import
      type(c_ptr), value :: options
      character(kind=c_char), intent(in) :: name(*)
    end function

    type(c_ptr) function sofi_get_operation(symmetry, index) bind(c)
      import
      type(c_ptr), value :: symmetry
      integer(c_int), value :: index
    end function

    type(c_ptr) function sofi_get_time_reversed(symmetry, index) bind(c)
      import
      type(c_ptr), value :: symmetry
      integer(c_int), value :: index
    end function

    subroutine sofi_options_free(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    subroutine sofi_symmetry_free(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    subroutine sofi_alignment_free(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    integer(c_int) function sofi_options_new(options) bind(c)
      import
      type(c_ptr), intent(out) :: options
    end function

    integer(c_int) function sofi_find_types(atom_count, types, positions, options, symmetry) bind(c)
      import
      integer(c_int), value :: atom_count
      integer(c_int), intent(in) :: types(*)
      real(c_double), intent(in) :: positions(3, *)
      type(c_ptr), value :: options
      type(c_ptr), intent(out) :: symmetry
    end function

    integer(c_int) function sofi_match_types(count_a, types_a, positions_a, &
        count_b, types_b, positions_b, flags, alignment) bind(c)
      import
      integer(c_int), value :: count_a, count_b, flags
      integer(c_int), intent(in) :: types_a(*), types_b(*)
      real(c_double), intent(in) :: positions_a(3, *), positions_b(3, *)
      type(c_ptr), intent(out) :: alignment
    end function

    type(c_ptr) function sofi_version() bind(c)
      import
    end function

    integer(c_int) function sofi_start(jar_folder) bind(c)
      import
      character(kind=c_char), intent(in) :: jar_folder(*)
    end function

    type(c_ptr) function sofi_error_message() bind(c)
      import
    end function

    integer(c_size_t) function sofi_text_length(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  ! Copies a C string. A null pointer gives empty text.
  function sofi_text(address) result(text)
    type(c_ptr), intent(in) :: address
    character(len=:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)

    text = ''
    if (.not. c_associated(address)) return
    call c_f_pointer(address, letters, [sofi_text_length(address)])
    text = transfer(letters, repeat(' ', size(letters)))
  end function

  ! The matrix that matmul applies to a position relative to the origin.
  pure function sofi_matrix(operation) result(matrix)
    type(sofi_operation), intent(in) :: operation
    real(c_double) :: matrix(3, 3)

    matrix = transpose(operation%transposed_matrix)
  end function

  ! The permutation, counted from 1 so that it indexes Fortran arrays.
  function sofi_permutation(symmetry, operation) result(permutation)
    type(sofi_symmetry), intent(in) :: symmetry
    type(sofi_operation), intent(in) :: operation
    integer :: permutation(symmetry%atom_count)
    integer(c_int), pointer :: from_zero(:)

    call c_f_pointer(operation%permutation, from_zero, [symmetry%atom_count])
    permutation = from_zero + 1
  end function

  ! The matrix that matmul applies to a position of B, before the translation is added.
  pure function sofi_rotation(alignment) result(matrix)
    type(sofi_alignment), intent(in) :: alignment
    real(c_double) :: matrix(3, 3)

    matrix = transpose(alignment%transposed_matrix)
  end function

  ! For each atom of A its partner in B, counted from 1.
  function sofi_partners(alignment) result(partners)
    type(sofi_alignment), intent(in) :: alignment
    integer :: partners(alignment%atom_count)
    integer(c_int), pointer :: from_zero(:)

    call c_f_pointer(alignment%permutation, from_zero, [alignment%atom_count])
    partners = from_zero + 1
  end function
end module
