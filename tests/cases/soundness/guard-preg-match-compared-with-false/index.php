<?php
$id = $_GET['x'];
// A mismatch gives 0. Only an error gives false.
if (preg_match('/^\d+$/', $id) === false) {
    exit('Bad id');
}
echo "Order $id"; // expect: xss
