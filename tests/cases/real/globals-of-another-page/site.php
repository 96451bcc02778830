<?php
// So many globals that these functions cannot hand them all back to their callers.
function remember_title($title) {
    global $site_title, $g0, $g1, $g2, $g3, $g4, $g5, $g6, $g7, $g8, $g9, $g10, $g11, $g12, $g13, $g14, $g15,
        $g16, $g17, $g18, $g19, $g20, $g21, $g22, $g23, $g24, $g25, $g26, $g27, $g28, $g29,
        $g30, $g31, $g32, $g33, $g34, $g35, $g36, $g37, $g38, $g39, $g40, $g41, $g42, $g43,
        $g44, $g45, $g46, $g47, $g48, $g49;
    $site_title = $title;
    $g0 = $g1 = $g2 = $g3 = $g4 = $g5 = $g6 = $g7 = $g8 = $g9 = $g10 = $g11 = $g12 = $g13 =
        $g14 = $g15 = $g16 = $g17 = $g18 = $g19 = $g20 = $g21 = $g22 = $g23 = $g24 = $g25 = $g26
        = $g27 = $g28 = $g29 = $g30 = $g31 = $g32 = $g33 = $g34 = $g35 = $g36 = $g37 = $g38 =
        $g39 = $g40 = $g41 = $g42 = $g43 = $g44 = $g45 = $g46 = $g47 = $g48 = $g49 = trim($title);
}

function print_title() {
    global $site_title, $g0, $g1, $g2, $g3, $g4, $g5, $g6, $g7, $g8, $g9, $g10, $g11, $g12, $g13, $g14, $g15,
        $g16, $g17, $g18, $g19, $g20, $g21, $g22, $g23, $g24, $g25, $g26, $g27, $g28, $g29,
        $g30, $g31, $g32, $g33, $g34, $g35, $g36, $g37, $g38, $g39, $g40, $g41, $g42, $g43,
        $g44, $g45, $g46, $g47, $g48, $g49;
    echo "<title>$site_title</title>"; // expect: xss
    return [$g0, $g1, $g2, $g3, $g4, $g5, $g6, $g7, $g8, $g9, $g10, $g11, $g12, $g13, $g14, $g15,
        $g16, $g17, $g18, $g19, $g20, $g21, $g22, $g23, $g24, $g25, $g26, $g27, $g28, $g29,
        $g30, $g31, $g32, $g33, $g34, $g35, $g36, $g37, $g38, $g39, $g40, $g41, $g42, $g43,
        $g44, $g45, $g46, $g47, $g48, $g49];
}

function print_footer() {
    global $site_title, $g0, $g1, $g2, $g3, $g4, $g5, $g6, $g7, $g8, $g9, $g10, $g11, $g12, $g13, $g14, $g15,
        $g16, $g17, $g18, $g19, $g20, $g21, $g22, $g23, $g24, $g25, $g26, $g27, $g28, $g29,
        $g30, $g31, $g32, $g33, $g34, $g35, $g36, $g37, $g38, $g39, $g40, $g41, $g42, $g43,
        $g44, $g45, $g46, $g47, $g48, $g49;
    echo "<footer>$site_title</footer>";
    return [$g0, $g1, $g2, $g3, $g4, $g5, $g6, $g7, $g8, $g9, $g10, $g11, $g12, $g13, $g14, $g15,
        $g16, $g17, $g18, $g19, $g20, $g21, $g22, $g23, $g24, $g25, $g26, $g27, $g28, $g29,
        $g30, $g31, $g32, $g33, $g34, $g35, $g36, $g37, $g38, $g39, $g40, $g41, $g42, $g43,
        $g44, $g45, $g46, $g47, $g48, $g49];
}
