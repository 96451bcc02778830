<?php
function spare_part() {
    require_once __DIR__ . '/start.php';
}
