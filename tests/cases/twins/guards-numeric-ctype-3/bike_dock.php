<?php
$dock = $_GET['dock'];
$frame = $_GET['frame'];

if (!ctype_alnum($dock) && !ctype_xdigit($frame)) {
    exit('Give a dock or a frame number');
}
print "<p>Dock $dock</p>"; // expect: xss

if (ctype_print($frame)) {
    print "<p>Frame $frame</p>"; // expect: xss
}
print '<p>Frame ' . (is_numeric($frame) ? $frame : 'unknown') . '</p>';

if (!ctype_alnum($dock) || !ctype_xdigit($frame)) {
    exit('Give both');
}
print "<p>Frame $frame is at dock $dock</p>";
