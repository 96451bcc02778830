<?php
if ($previous !== '') {
    echo '<p>After ' . $previous . '</p>'; // expect: xss
    echo '<p>After ' . htmlspecialchars($previous) . '</p>';
}
$previous = $name;
$count++;
