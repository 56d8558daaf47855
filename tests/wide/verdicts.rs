//! One table for each way in which a goal is settled. A line that starts with `~` is false.

use super::decide;

macro_rules! tables {
    ($($name:ident: $lines:literal)*) => {$(
        #[test]
        fn $name() {
            for line in $lines.lines().map(str::trim).filter(|line| !line.is_empty()) {
                let (valid, goal) = line.strip_prefix("~ ").map_or((true, line), |goal| (false, goal));
                let answer = decide(goal);
                assert_eq!((answer.is_valid(), answer.format()), (valid, 2), "{goal}");
            }
        }
    )*};
}

tables! {
    square_roots: r"
        0 < x ==> 1 + x/2 - x^2/8 < sqrt(1 + x)
        sqrt(x + 3) = x - 3 <=> x = 6
        sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2)
        0 <= x <= 1 ==> sqrt(x) + sqrt(1 - x) <= sqrt(2)
        ~ 0 <= x <= 1 ==> sqrt(x) + sqrt(1 - x) < sqrt(2)
        sqrt(x^2 + 1) + sqrt(x^2 - 4*x + 8) >= sqrt(13)
        1 <= x <= 2 ==> sqrt(x + 2*sqrt(x - 1)) + sqrt(x - 2*sqrt(x - 1)) = 2
        sqrt(x + 1) + sqrt(2*x + 3) + sqrt(3*x + 7) = 9 ==> x = 3
        sqrt(6) = sqrt(2)*sqrt(3)
        sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13) + sqrt(17) + sqrt(19) + sqrt(23) + sqrt(29) > 33
        ~ x^2 != 2 \/ sqrt(x) > 5
        ~ x^5 - x - 1 = 0 ==> sqrt(x) > 2
    "
    higher_roots: r"
        cbrt(x - 1) + cbrt(x + 1) = cbrt(5*x) ==> x = 0 \/ 4*x^2 = 5
        5^(1/4) = sqrt(sqrt(5))
        cbrt(2 + sqrt(5)) + cbrt(2 - sqrt(5)) = 1
        cbrt(x + 9) - cbrt(x - 9) = 3 ==> x^2 = 80
        x >= 0 ==> cbrt(1 + x) <= 1 + x/3
        x > 0 ==> x^(1/2) + x^(1/3) + 5/x^(1/6) >= 7
        x >= 0 ==> cbrt(x^2 + 1) <= cbrt(x^2) + 1
    "
    values_outside_the_domain: r"
        sqrt(-4) = 0 /\ ln(0) = 0 /\ ln(-2) = ln(2) /\ arcsin(2) = pi/2 /\ arccos(-3) = pi
        (-8)^(1/3) = 1 /\ cbrt(-8) = -2 /\ rpow(0, 0) = 1 /\ rpow(0, -1/2) = 0 /\ tan(pi/2) = 0
        ~ sqrt(x)^2 = x
        lemma a: ‹sqrt (-4) = (-2::real) ∧ (0::real) powr 0 = 0 ∧ (-8::real) powr (1/3) = 2›
        ~ lemma b: ‹0 ≤ sqrt x›
        example (x : ℝ) : 0 ≤ √x
    "
    constants: r"
        pi^exp(1) < exp(pi)
        exp(pi*sqrt(163)) < 262537412640768744
        ~ exp(pi*sqrt(163)) < 262537412640768743.9999999999992
        sin(10^10) < 0 /\ cos(100) > 0.86 /\ arctan(-7) < -1.42 /\ ln(10^-9) < -20.7
        exp(-10^9) < 1/2 /\ exp(10^9) > 10^100
        log(3, 2) > log(4, 3)
        pi/4 <= x < pi/2 ==> x <= 3
        3.14159265358979323846264338327950288419716939937510582097494459 < pi
    "
    tight_and_unbounded: r"
        0 <= x ==> x - x^3/6 <= sin(x)
        0 < x ==> ln(x) <= x/exp(1)
        exp(x) >= exp(1)*x
        0 <= x <= pi/2 ==> sin(x) >= 2*x/pi
        0 < x < pi/2 ==> 2*sin(x) + tan(x) > 3*x
        x > 0 ==> (1 - exp(-2*x))/(2*x*(1 - exp(-x))^2) - 1/x^2 <= 1/12
        x > 0 ==> (1 + 1/x)^x < exp(1)
        x > 0 ==> arctan(x) > pi/2 - 1/x
        0 <= x <= 1 ==> x <= arcsin(x)
        x^2*sin(x) + x*cos(x) + x^2 + 1/2 > 0
    "
    growth: r"
        x > -1 ==> (1 + x)^pi >= 1 + pi*x
        x > 0 ==> ln(1 + 1/x) < 1/sqrt(x^2 + x)
        x > 100 ==> exp(x) > x^20
        cosh(x) <= exp(x^2/2)
        0 <= x ==> ln(1 + exp(x)) <= x + ln(2)
        0 < x <= 1 ==> -ln(x) <= sqrt(2/x)
        ~ x > 10 ==> ln(x) < x^(1/100)
    "
    nested_functions: r"
        0 <= x <= 1 ==> exp(sin(x)) <= 1.001 + x + x^2/2
        0 <= x <= 1 ==> abs(cos(2*cos(x)) + 0.42 - x^2) < 0.2
        2 <= x <= 5 ==> arctan(2*x)*arctan(x) > 1.46
        1 <= x <= 2 ==> sin(x)*exp(x)*ln(x + 1) > 1.58
    "
    narrow_misses: r"
        ~ exp(x) >= 1 + x + 1/10^30
        ~ x > 0 ==> exp(x) - ln(x) > 2.33037
        x > 0 ==> exp(x) - ln(x) > 2.33036
        ~ 0 <= x <= 7 ==> sin(x) <= 1 - 1/10^20
    "
    exponentials_and_logarithms: r"
        log(7 + 4*sqrt(3), 2 + sqrt(3)) = 2
        ln(8)/ln(2) = 3
        8^log(sqrt(6), 2) = 6*sqrt(6)
        cosh(x)^2 - sinh(x)^2 = 1
        4^x - 3*2^x + 2 = 0 <=> x = 0 \/ x = 1
        2^x = 3 <=> x = log(3, 2)
        2^x = 3^(x - 1) <=> x = ln(3)/(ln(3) - ln(2))
        exp(-x^2) >= 1/2 <=> -sqrt(ln(2)) <= x <= sqrt(ln(2))
        a > 0 /\ b > 0 ==> ln((a + b)/2) >= (ln(a) + ln(b))/2
        0 < a /\ a < b ==> ln(b) - ln(a) < (b - a)/a
        exp(a) = exp(b) ==> a = b
    "
    angles: r"
        sin(2*pi/180) = 2*sin(pi/180)*cos(pi/180)
        sin(x) + cos(x) = 6/5 ==> sin(2*x) = 11/25
        sin(3*x) = 4*sin(x)*sin(pi/3 - x)*sin(pi/3 + x)
        sin(a + b) = sin(a)*cos(b) + cos(a)*sin(b)
        tan(pi/12) = 2 - sqrt(3) /\ sin(pi/10) = (sqrt(5) - 1)/4 /\ cos(pi/5) - cos(2*pi/5) = 1/2
        sin(pi/180)^2 + sin(89*pi/180)^2 = 1 /\ (1 + tan(pi/180))*(1 + tan(44*pi/180)) = 2
        tan(x) = 3 /\ tan(y) = 2 ==> tan(x + y) = -1
        cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) = 1/2
        0 <= x <= pi ==> (sin(x) = 1/2 <=> x = pi/6 \/ x = 5*pi/6)
        pi/2 < x < pi /\ sin(x) + cos(x) = 1/5 ==> tan(x) = -4/3
        4*arctan(1/5) - arctan(1/239) = pi/4 /\ arcsin(1/2) = pi/6
        -1 <= x <= 1 ==> cos(arcsin(x)) = sqrt(1 - x^2)
        x > 0 ==> arctan(x) + arctan(1/x) = pi/2
    "
    sums_of_arctangents: r"
        x > 0 ==> arctan(x + 1) - arctan(x) = arctan(1/(x^2 + x + 1))
        arctan(2*x) + arctan(3*x) = pi/4 ==> x = 1/6
        arccos(1/3) + 2*arctan(sqrt(2)) = pi
        ~ x != 1 /\ x != -1 ==> 2*arctan(x) = arctan(2*x/(1 - x^2))
    "
    one_period: r"
        cos(sin(x)) > sin(cos(x))
        2^(sin(x)^2) + 2^(cos(x)^2) <= 3
    "
    one_function_at_two_points: r"
        cos(x) = x /\ cos(y) = y ==> x = y
        abs(sin(a) - sin(b)) <= abs(a - b)
        0 <= a /\ a < b /\ b <= pi/2 ==> sin(a) < sin(b)
        a < b ==> (exp(b) - exp(a))/(b - a) < (exp(a) + exp(b))/2
    "
    cones: r"
        a >= 0 /\ b >= 0 ==> a^3 + b^3 + 1 >= 3*a*b
        a^4 + b^4 + 2 >= 4*a*b
        a > 1 /\ b > 1 ==> a^2/(b - 1) + b^2/(a - 1) >= 8
        a > 0 /\ b > 0 /\ c > 0 /\ a*b*c = 1 ==> a + b + c >= 3
        a >= 0 /\ b >= 0 /\ c >= 0 ==> a^3 + b^3 + c^3 + 3*a*b*c >= a*b*(a + b) + b*c*(b + c) + c*a*(c + a)
        ~ a > 0 /\ b > 0 ==> a^3 + b^3 + 1 > 3*a*b
    "
    constants_for_every_value: r"
        exists c. forall x. abs(x*exp(-x^2))*1000 <= c
        exists d. d > 0 /\ (forall x. abs(x) < d ==> abs(cos(x) - 1) < 1/10^6)
    "
    several_variables: r"
        x + y = 1 ==> x^4 + y^4 >= 1/8
        0 < a /\ 0 < b ==> a^3/b + b^3/a >= a^2 + b^2
        a*x = a /\ x > 1 ==> a = 0
        a + b + c = 0 ==> (a^2 + b^2 + c^2)^2 = 2*(a^4 + b^4 + c^4)
        0 <= a /\ 0 <= b ==> sqrt(a) + sqrt(b) <= sqrt(2*(a + b))
        a^2 + b^2 + c^2 >= a*b + b*c + c*a
        x^2 + x*y + y^2 = 3 ==> x + y <= 2
        x^2 + y^2 <= 1 ==> 3*x + 4*y <= 5
        abs(a - c) <= abs(a - b) + abs(b - c)
        x > 0 /\ y >= 1 ==> ln(x) - max(y, 4) <= x + y
        x - y <= sqrt(1/2) ==> x < y + 1
        x + y + z = 5 /\ x*y + y*z + z*x = 3 ==> -1 <= z <= 13/3
        a > 0 /\ b > 0 /\ a^3 + b^3 = 2 ==> a + b <= 2
        ~ a^3 + b^3 + c^3 >= 3*a*b*c
    "
    witnesses: r"
        exists x. cos(x) = x
        exists x. x > 0 /\ ln(x) = 1/x
        exists y. tan(cos(y)) = cos(2)
        exists x. 0 < x < 1 /\ sin(x + 1) = arcsin(x)
        exists x. sin(x) = 1 /\ x > 10
        exists x y. x^2 + y^2 = 1 /\ x^3 = y + 0.5
        ~ exists x. exp(x) = x
        forall x. exists y. y > x
        ~ forall x. exists y. y^2 + x^2 = 1
        ~ example : ∃! x : ℝ, x ^ 2 = 1
        forall x. x >= 0 ==> exists y. y^2 = x
        (exists x. x^5 + x = 1) /\ (forall x y. x^5 + x = 1 /\ y^5 + y = 1 ==> x = y)
    "
    high_powers: r"
        x > 1 ==> x^10001 - 1 > 10001*(x - 1)
        0 < x < 1 ==> x^2024 < x^1000
        0 <= x <= 1 ==> x^2024 + (1 - x)^2024 <= 1
        (x - 1)^2024 + (x - 2)^2024 = 1 ==> x = 1 \/ x = 2
        x^10000 - x + 1 > 0
        x^2024 >= 2 ==> abs(x) > 1
        x >= -1 ==> (1 + x)^2024 >= 1 + 2024*x
        x > 0 ==> x^5000 + 4999 >= 5000*x
        0 < x < 1 ==> x*(1 - x)^1000 < 1/2000
        ~ 0 < x < 1 ==> x*(1 - x)^1000 < 1/3000
    "
}
