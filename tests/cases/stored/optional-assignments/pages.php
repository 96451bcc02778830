<?php
function update_club(PDO $db, array $fields)
{
    $name = $town = $size = '';
    if (isset($fields['name'])) $name = ', name = ' . $db->quote($fields['name']);
    if (isset($fields['town'])) $town = ', town = ' . $db->quote(htmlspecialchars($fields['town']));
    if (isset($fields['size'])) $size = ', size = ' . (int) $fields['size'];
    $sql = 'UPDATE clubs SET ' . trim($name . $town . $size, ',');
    if (isset($fields['song'])) $sql .= ', song = ' . $db->quote($fields['song']);
    $db->exec($sql . ' WHERE id = 1');
}

$db = new PDO('mysql:');
update_club($db, $_POST);
$club = $db->query('SELECT * FROM clubs')->fetch();
echo $club['name']; // expect: xss
echo $club['song']; // expect: xss
echo '<p>' . $club['town'] . '</p>';
echo $club['size'];
