moment:
  title: "Moment <img src=x onerror=window.ran=1> *of* `a` beam"
  equation: M = w*L^2/8
  cite: "<b>1</b>"
  note: "<script>window.ran=1</script> [link](nowhere.md)"
  valid: [2 m <= L <= 10 m]
  valid_note: "<img src=x onerror=window.ran=1>"
  require: [{that: w > 0 kN/m, else: "<img src=x onerror=window.ran=1>"}]
  example: {inputs: {L: 6 m}, gives: 45 kN*m}
waves:
  title: Waves
  equation: y = sin(theta) + cos(theta)*tan(theta) - cot(theta)^2 + sinh(x)/cosh(x) - tanh(-x) + pi
  default: false
  # 0.5 + 0.5 - 3 + 2 × 0.46212 + 3.14159
  example: {inputs: {theta: 30 deg, x: 0.5}, gives: 2.0658}
angles:
  title: Angles
  equation: theta = asin(x) + acos(x) + atan(2*x) + atan2(L, 幅)
  default: false
  example: {inputs: {x: 0.5, L: 2 m, 幅: 2000 mm}, gives: 180.0 deg}
powers:
  title: Powers
  equation: y = exp(ln(x)) + log10(x) + abs(-x) + floor(x/30) + ceil(x/30) + min(x, 3, 200) - max(x, 2) + sqrt(x - 36)
  default: false
  example: {inputs: {x: 100}, gives: 120.0}
steps:
  title: Steps
  equation: y = sign(x - 9)*round(x) + (floor(L, 0.1 m) + ceil(L, 250 mm) + round(L, 200 mm) + mod(L, 70 mm))/(1 mm)
  default: false
  # -3 + 300 + 500 + 400 + 20
  example: {inputs: {x: 2.5, L: 0.3 m}, gives: 1217}
tables:
  title: Tables
  equation: y = interp(L, spans, factors)*lookup(grade, ["A", "<B>"], [1, 2])
  default: false
  example: {inputs: {L: 5 m, spans: "[2 m, 6 m, 9 m]", factors: "[1, 2, 4]", grade: "<B>"}, gives: 3.500}
bar_figures:
  title: Bars
  equation: constructor = bar_area(bars)/bar_perimeter(bars) + bar_count(bars)*bar_diameter(bars) + bar_spacing(bars)
  # JIS G 3112: 126.7 mm², 40 mm round, 12.7 mm across
  example: {inputs: {bars: 2-D13@200}, gives: 228.57 mm}
empirical:
  title: Empirical
  equation: f_t = 7.5[psi^0.5]*sqrt(f'_c)*num(L/2, "m")^0.1*if(not x < 0 and (x > 9 or x != 1), 1, 2)
  example: {inputs: {"f'_c": 3600 psi, L: 2 m, x: 2}, gives: 450.0 psi}
heat:
  title: Heat
  equation: y = 1e-5[1/K]*(T - 5 degC)
  default: false
  example: {inputs: {T: 95 degF}, gives: 0.0003000}
enough:
  title: A rule without an example
  rule: M <= 50 kN*m and 幅 >= 200 mm
ratio:
  title: Ratio
  equation: y = 2*p
  default: false
  example: {inputs: {p: 0.4 %}, gives: 0.008000}
light:
  title: Light
  equation: y = t/(100 mm) + W/(1000 kg)
  default: false
  example: {inputs: {t: 150 mm, W: 500 kg}, gives: 2.000}
