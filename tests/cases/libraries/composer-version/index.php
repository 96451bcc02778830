<?php
$q = $_GET['q'];
echo "<input value='" . htmlspecialchars($q, ENT_QUOTES) . "'>";
echo "<input value='" . htmlspecialchars($q) . "'>"; // expect: xss
echo '<input value="' . htmlspecialchars($q) . '">';
echo htmlspecialchars(preg_replace('/x/e', $q, 'x'));
