<?php
if (defined('ASKS_A')) {
    $asked['A'] = $_GET['A'];
}
if (defined('ASKS_B')) {
    $asked['B'] = $_GET['B'];
}
if (defined('ASKS_C')) {
    $asked['C'] = $_GET['C'];
}
if (defined('ASKS_D')) {
    $asked['D'] = $_GET['D'];
}
if (defined('ASKS_E')) {
    $asked['E'] = $_GET['E'];
}
if (defined('ASKS_F')) {
    $asked['F'] = $_GET['F'];
}
if (defined('ASKS_G')) {
    $asked['G'] = $_GET['G'];
}
if (defined('ASKS_H')) {
    $asked['H'] = $_GET['H'];
}
if (defined('ASKS_I')) {
    $asked['I'] = $_GET['I'];
}
