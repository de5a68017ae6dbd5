/**
 * What each symbol means that a formula takes from outside its table. The sources use one letter for many things,
 * so each topic has its own list. No meaning leans on another ("its mass"), as their order varies.
 * A key `step:name` holds for the formula of that step alone, and `#` stands for a number.
 */
export type Meanings = Readonly<Record<string, string>>;

export const BASIC_SPEED_MEANING = "the basic wind speed";

const SPEEDS: Meanings = {
  U_10: BASIC_SPEED_MEANING,
  U_d: "the design speed",
  U_dE: "the design speed during erection",
  U_10E: "the basic speed during erection",
  U_rg: "the reference speed for galloping",
  I_u: "the turbulence intensity along the wind",
  z: "the reference height (m)",
  α: "the exponent of the wind profile",
  z_G: "the gradient height (m)",
  z_0: "the roughness length (m)",
  S: "the speed-up over hills",
  ρ: "the density of the air (kg/m³)",
  T: "the return period (years)",
};

const FIT: Meanings = {
  i: "the rank",
  j: "a counter",
  M: "the number of storms fitted",
  N: "the number of values fitted",
  x: "a speed",
  x_i: "the speed of rank i",
  x_1: "the lowest maximum",
  x_0: "the threshold",
  x_T: "the fitted speed of the design return period",
  x_TE: "the fitted speed of the works' return period",
  x_EN: "the fitted speed of the Eurocode's return period",
  x_S: "the fitted speed of the works' season",
  "x_#": "the fitted speed of # years",
  x_hi: "the higher maximum of a pair",
  x_lo: "the lower maximum of a pair",
  x_mean: "the mean of the maxima",
  F_i: "the plotting position of rank i",
  y: "the reduced variate",
  y_i: "the reduced variate of rank i",
  y_mean: "the mean of the reduced variates",
  y_T: "the reduced variate of the design return period",
  y_TE: "the reduced variate of the works",
  y_given: "the reduced variate of the given speed's return period",
  "y_#": "the reduced variate of # years",
  y_lower: "the variate of the interval's lower end",
  y_upper: "the variate of the interval's upper end",
  u: "the fitted location",
  "u_#": "the location of fit #",
  β: "the fitted scale",
  "β_#": "the scale of fit #",
  ξ: "the fitted shape",
  γ: "Euler's constant",
  Γ: "the gamma function",
  ψ: "the digamma function",
  "ψ′": "the derivative of the digamma function",
  λ: "the number of storms a year over the threshold",
  "λ_#": "the L-moment of order #",
  a_i: "Lieblein's weight for the location",
  b_i: "Lieblein's weight for the scale",
  "b_#": "the shift from pair # of highest and lowest maxima",
  b: "the fitted shift",
  m: "the mean of the logarithms",
  s: "the standard deviation of the logarithms",
  c: "the Weibull scale",
  k: "the Weibull shape",
  p: "the share of readings that are not calm",
  "c:n": "the number of readings that are not calm",
  "k:n": "the number of readings that are not calm",
  "p:n": "the number of readings that are not calm",
  N_r: "the number of readings",
  q_i: "the squared speed of rank i",
  w_i: "the weight of rank i",
  R: "the observed time (years)",
  n_j: "the number of storms in year j",
  p_j: "the share of the record that year j covers",
  ν_j: "the yearly rate at which winds of kind j exceed the speed",
  F_year: "the chance that the speed is not exceeded in a whole year",
  F_season: "the chance that the speed is not exceeded in the remaining months",
  U_10S: "the basic speed by one source alone",
  k_S: "the ratio of one source's basic speed to the design's",
};

const SERVICE_LIFE: Meanings = {
  "T:n": "the service life (years)",
  "T:q": "the chance that the speed is not exceeded in the service life",
};

const BASIC_SPEED: Meanings = {
  k_m: "the margin for statistical uncertainty",
  k_r: "the speed at the site over that at the station",
  "U_10:n": "a whole number",
  "U_rounded:n": "a whole number",
  ΔU: "the step of rounding (m/s)",
  V_given: "the speed as it was given",
  k_u: "the given unit in m/s",
  V: "the given speed (m/s)",
  k_site: "the speed at 10 m over the site's terrain, relative to open country",
};

const REDUCTION: Meanings = {
  z_s: "the height of the anemometer (m)",
  "z′": "the anemometer's height, held between the lowest height and the gradient height of the terrain",
  t: "the averaging time (s)",
  D_t: "the highest mean over t seconds, relative to the hourly mean",
  "D_#": "the highest mean over # seconds, relative to the hourly mean",
  V_mph: "the speed in miles an hour",
};

const SITE: Meanings = {
  "z′": "the height, held between the lowest height and the gradient height of the terrain",
  "z_#": "elevation # of the deck (m)",
  H_tower: "the height of the tower (m)",
  z_base: "the height of the tower's base (m)",
  z_deck: "the height of the deck (m)",
  z_top: "the height of the tower's top (m)",
  z_low: "the height of the mast's lowest anemometer (m)",
  z_mast: "the height of the mast's top (m)",
  U_top: "the mean speed at the mast's top",
  U_low: "the mean speed at the mast's lowest anemometer",
  U: "a reading's mean speed",
  σ_u: "the standard deviation within a reading",
  I_mast: "the turbulence intensity at the mast's top",
  E_1: "the factor for height and terrain",
  E_r1: "the allowance for gusts in the check of flutter",
  μ_F: "the allowance for gusts in the checks of flutter and galloping",
  k_site: BASIC_SPEED.k_site!,
  "l_#": "the length of stretch # of the ground upwind (m)",
  H: "the height of the hill (m)",
  L_u: "the length of the hill's upwind slope (m)",
  L_d: "the length of the hill's downwind slope (m)",
  x: "the distance from the crest (m)",
  U_level: "the derived speed on level ground",
  S_min: "the lowest speed-up of any direction",
};

const ERECTION: Meanings = {
  n: "the duration of the works (years)",
  "y_S:n": "the number of seasons that the works last",
  q: "the chance that the speed is not exceeded during the works",
};

const CYCLONE: Meanings = {
  k_s: "the surface ratio",
  V_g: "the modelled gradient wind",
  U_10: "the storm's highest reduced reading",
};

const DECK: Meanings = {
  L: "the main span (m)",
  B: "the width of the deck (m)",
  d: "the depth of the deck (m)",
  m: "the mass of the deck (kg/m)",
  b: "the distance from the deck's centre line to the outermost lane (m)",
  k: "the manual's constant for each onset speed",
  "U_from:k": "the lower end of the lock-in range, relative to the onset speed",
  "U_to:k": "the upper end of the lock-in range, relative to the onset speed",
  U_cv: "the onset speed of vortex shedding",
  f_h: "the vertical frequency (Hz)",
  f_θ: "the torsional frequency (Hz)",
  I_p: "the polar inertia (kg·m²/m)",
  δ: "the logarithmic decrement",
  β_ds: "a factor for the shape of the webs",
  β_t: "a factor that is 0 for a hexagonal section and 1 for any other",
  E_ms: "the peak of the mode over the amplitude of a section",
  U: "the wind speed",
  K: "the stiffness matrix of the modes",
  K_s: "the stiffness matrix of the steady wind forces",
};

const TOWER: Meanings = {
  D: "the width of the tower across the wind (m)",
  m: "the mass of the tower (kg/m)",
  f: "the frequency of the mode (Hz)",
  δ: DECK.δ!,
  St: "the Strouhal number",
  a_1: "the slope of the lift, with its sign reversed",
  a_w: "the acceleration that workers may be given (cm/s²)",
};

const STAY: Meanings = {
  D: "the diameter of the stay (m)",
  m: "the mass of the stay (kg/m)",
  L: "the length of the stay (m)",
  T: "the tension of the stay (kN)",
  δ: DECK.δ!,
  St: TOWER.St!,
  x: "the spacing of the cables (m)",
  f_1: "the stay's first frequency (Hz)",
  f_s: "a frequency of the deck or a tower (Hz)",
  n: "a multiple of the first frequency",
  S_c: "the Scruton number",
};

const LOAD: Meanings = {
  B: "the width of the deck (m)",
  D: "the depth of the girder, or of a truss's floor (m)",
  r: "the ratio of width to depth",
  d: "the depth (m)",
  b: "the width of one shaft or cable across the wind (m)",
  n: "the number of shafts",
  w: "the width of one shaft in a wind along the bridge (m)",
  L: "the length of the cable (m)",
  φ: "the solidity of the truss",
  λ: "the height of the truss (m)",
  h: "the depth of the truss's chord (m)",
  A_n: "the projected area (m²/m)",
  A_truss: "the projected area of the truss (m²/m)",
  A_floor: "the projected area of the truss's floor (m²/m)",
  A_web: "the projected area of the members between the shafts (m²/m)",
  C_D: "the drag coefficient",
  C_L: "the lift coefficient",
  C_M: "the moment coefficient",
};

const TURBULENCE: Meanings = { m: "Hino's factor for the stability of the air" };

const CODE: Meanings = {
  "K_z:a": "a constant of the code for this exposure",
  "K_z:b": "a constant of the code for this exposure",
  "K_z:c": "a constant of the code for this exposure",
  "K_zr:k": "the code's constant for this terrain",
  "K_1:k": "the code's constant for this shape of hill",
  "K_3:γ": "the code's rate of decay with height",
  "K_2:x": SITE.x!,
  "K_2:μ": "the code's rate of decay with distance",
  "E_r:H": "the height (m)",
  "V_DZ:V_0": "the friction velocity (km/h)",
  H: SITE.H!,
  L_u: SITE.L_u!,
  Z: "the height",
  z: "the height",
  z_g: "the code's gradient height",
  Z_G: "the code's gradient height (m)",
  z_0: "the code's roughness length",
  α: "the code's constant for the shape of the profile",
  c_o: "the orography factor",
  k_c: "the code's factor for the terrain",
  mph: "one mile an hour in m/s",
  D_t: REDUCTION.D_t!,
  "D_#": REDUCTION["D_#"]!,
};

/** The lists of each topic; the first that has a symbol holds. */
export const TOPICS = {
  reduction: [REDUCTION, SPEEDS],
  fit: [FIT, SERVICE_LIFE, SPEEDS],
  basicSpeed: [BASIC_SPEED, SERVICE_LIFE, REDUCTION, FIT, SPEEDS],
  site: [SITE, SPEEDS],
  erection: [ERECTION, FIT, SPEEDS],
  cyclone: [CYCLONE],
  deck: [DECK, SPEEDS],
  tower: [TOWER, SPEEDS],
  stay: [STAY, SPEEDS],
  load: [LOAD, SPEEDS],
  turbulence: [TURBULENCE, SPEEDS],
  code: [CODE, FIT, SPEEDS],
} satisfies Record<string, Meanings[]>;

export type Topic = keyof typeof TOPICS;
