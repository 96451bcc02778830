<?php
session_start();
foreach ($_SESSION['basket'] ?? [] as ['dish' => $dish, 'portions' => $portions, 'wishes' => $wishes]) {
    echo "<h3>$dish</h3>";
    echo "<p>$portions portions</p>";
    echo "<p>$wishes</p>"; // expect: xss
}
