<?php
$db = new mysqli('localhost', 'app', '', 'app');
$name = $_POST['name'] ?? '';
$taken = 0;
$stmt = $db->prepare('SELECT COUNT(*) FROM teams WHERE owner_id = 7');
$stmt->bind_result($taken);
$stmt->execute();
$stmt->fetch();
$stmt->close();
if ($taken) {
    echo "<p>You already have a team, so $name was not created.</p>"; // expect: xss
    echo '<p>You already have a team, so ' . htmlspecialchars($name) . ' was not created.</p>';
}
