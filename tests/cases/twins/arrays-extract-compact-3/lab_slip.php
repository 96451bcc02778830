<?php
function sample_details(): array
{
    $patient = $_GET['patient'] ?? '';
    $ward = htmlspecialchars($_GET['ward'] ?? '');
    $laboratory = 'Haematology';
    return compact(['patient', 'ward', 'laboratory']);
}

$details = sample_details();
echo "<p>{$details['ward']}</p>";
extract($details);
echo "<p>$laboratory</p>";
echo "<p>$patient</p>"; // expect: xss
echo "<p>$ward</p>";
