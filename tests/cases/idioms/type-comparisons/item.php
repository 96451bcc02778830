<?php
$id = $_GET['id'];
$rank = $_GET['rank'];
$size = $_GET['size'];
$tab = $_GET['tab'];

if ((string) (int) $id === $id) {
    echo "<p>$id</p>";
}
if ($rank > 0) {
    echo "<p>$rank</p>"; // expect: xss
}
if (intval($size)) {
    echo "<p>$size</p>"; // expect: xss
}
if (array_search($tab, ['a', 'b'], true) !== false) {
    echo "<p>$tab</p>";
}
if (strspn($tab, '0123456789') === strlen($tab)) {
    echo '<p>' . number_format($tab) . '</p>';
}
