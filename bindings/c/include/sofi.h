/*
 * SOFI finds the point group of molecules and atomic clusters, and matches two structures.
 *
 * Every function may be called from any thread, and none exits or prints. Text is UTF-8. Atoms
 * count from 0, except in messages. The first call starts a Java virtual machine, or joins the one
 * that the process already has.
 *
 * The library allocates every struct here, and later releases add fields only at their ends. So
 * use them through the pointers given, and never allocate one or index an array of them.
 */
#ifndef SOFI_H
#define SOFI_H

#ifdef __cplusplus
extern "C" {
#endif

/* SOFI_OK or an error. Later releases may add errors. */
typedef int sofi_status;
enum {
  SOFI_OK = 0,
  SOFI_ERROR_ARGUMENT = 1,  /* a null pointer, a value out of range, or an unknown name */
  SOFI_ERROR_STRUCTURE = 2, /* atoms that cannot be searched, or a limit passed */
  SOFI_ERROR_PLUGIN = 3,    /* a plug-in failed */
  SOFI_ERROR_MEMORY = 4,
  SOFI_ERROR_JAVA = 5, /* Java or the jars are missing or cannot start */
  SOFI_ERROR_INTERNAL = 6
};

/* Why this thread's last call that returned a status failed, or "". Valid until its next one. */
const char *sofi_error_message(void);

/* The release, such as "1.2.0". */
const char *sofi_version(void);

/*
 * Starts Java now, with the jars in a folder. Optional; after one success it does nothing. NULL
 * means $SOFI_JARS, or else the folder sofi-jars beside this library.
 */
sofi_status sofi_start(const char *jar_folder);

/* The settings of a search. Threads may share them, while none changes them. */
typedef struct sofi_options sofi_options;

/* Makes the defaults: a tolerance of 0.05 about the centroid. */
sofi_status sofi_options_new(sofi_options **options);
void sofi_options_free(sofi_options *options);

/* A call that fails leaves the options as they were. */
sofi_status sofi_set_tolerance(sofi_options *options, double tolerance);
sofi_status sofi_set_strict(sofi_options *options, int strict);
sofi_status sofi_set_cutoff(sofi_options *options, double radius);
sofi_status sofi_set_origin_centroid(sofi_options *options);
sofi_status sofi_set_origin_mass(sofi_options *options);
sofi_status sofi_set_origin_atom(sofi_options *options, int atom);
sofi_status sofi_set_origin_point(sofi_options *options, const double point[3]);
sofi_status sofi_set_metric(sofi_options *options, const char *name);
sofi_status sofi_set_bases(sofi_options *options, const char *name);
sofi_status sofi_set_refiner(sofi_options *options, const char *name);
sofi_status sofi_set_classifier(sofi_options *options, const char *name);

/* Each of these adds to the constraints so far. A constraint is NAME or NAME:ARGUMENTS. */
sofi_status sofi_add_magnetic_field(sofi_options *options, const double field[3]);
sofi_status sofi_add_electric_field(sofi_options *options, const double field[3]);
sofi_status sofi_add_constraint(sofi_options *options, const char *constraint);

/* matrix (x[i] - origin) is within the deviation of x[permutation[i]] - origin. */
typedef struct sofi_operation {
  const char *label;      /* "E", "I", "sigma", or like "C3" and "S12^-5" */
  const int *permutation; /* atom_count entries */
  double matrix[3][3];    /* [row][column] */
  double axis[3];         /* a unit vector; the normal of a mirror */
  double angle;           /* in degrees, right-handed about the axis: 360 p / n, with a sign */
  double deviation;
  int n;
  int p;
  char kind; /* 'E', 'I', 'C' or 'S'; a mirror is 'S' with p = 0 */
} sofi_operation;

typedef struct sofi_symmetry {
  const char *group;            /* such as "C2v" or "Dinfh" */
  const char *magnetic_group;   /* NULL without a magnetic field */
  const char *const *warnings;  /* warning_count lines for the user */
  const int *selected_atoms;    /* the index in the input of each atom searched */
  const int *equivalent_atoms;  /* for each atom searched, the first that is equivalent to it */
  const double *principal_axes; /* x, y and z of each in turn */
  double origin[3];
  double tolerance;
  double max_deviation;
  int order; /* 0 if the group is infinite */
  int symmetry_number;
  int chiral;
  int polar;
  int atom_count;      /* the atoms searched: all, or those within the cutoff */
  int operation_count; /* an infinite group lists a finite subgroup */
  int time_reversed_count;
  int principal_axis_count;
  int warning_count;
} sofi_symmetry;

/*
 * Finds the point group. positions holds x, y and z of each atom in turn, and options may be NULL.
 * On failure *symmetry is NULL.
 */
sofi_status sofi_find(int atom_count, const char *const *species, const double *positions,
                      const sofi_options *options, sofi_symmetry **symmetry);

/* The same, with atoms alike when their types are equal. For masses, give atomic numbers. */
sofi_status sofi_find_types(int atom_count, const int *types, const double *positions,
                            const sofi_options *options, sofi_symmetry **symmetry);

/* An operation, or NULL if the index is out of range. The identity is first. */
const sofi_operation *sofi_get_operation(const sofi_symmetry *symmetry, int index);

/* Likewise, one of the magnetic group's operations that hold only together with time reversal. */
const sofi_operation *sofi_get_time_reversed(const sofi_symmetry *symmetry, int index);

/* Frees a result and all that it points to. All free functions accept NULL. */
void sofi_symmetry_free(sofi_symmetry *symmetry);

/* The flags of a match, which may be added together. */
enum {
  SOFI_MATCH_MIRROR = 1,    /* B may be reflected */
  SOFI_MATCH_KEEP_BONDS = 2 /* bonds must go to bonds; needs elements, and angstrom */
};

/* matrix b[permutation[i]] + translation is near a[i], for each atom i of A. */
typedef struct sofi_alignment {
  const int *permutation; /* atom_count entries */
  double matrix[3][3];    /* [row][column] */
  double translation[3];
  double rmsd;
  double max_deviation;
  double lower_bound; /* no match has a lower RMSD than this */
  int mirrored;
  int atom_count; /* that of A */
} sofi_alignment;

/*
 * Lays B on A with the least RMSD found, over rotations, translations and pairings of like atoms.
 * If A has fewer atoms it is a fragment, and atoms of B are picked. On failure *alignment is NULL.
 */
sofi_status sofi_match(int count_a, const char *const *species_a, const double *positions_a,
                       int count_b, const char *const *species_b, const double *positions_b,
                       int flags, sofi_alignment **alignment);

/* The same, with atoms alike when their types are equal. For bonds, give atomic numbers. */
sofi_status sofi_match_types(int count_a, const int *types_a, const double *positions_a,
                             int count_b, const int *types_b, const double *positions_b,
                             int flags, sofi_alignment **alignment);

void sofi_alignment_free(sofi_alignment *alignment);

#ifdef __cplusplus
}
#endif

#endif
