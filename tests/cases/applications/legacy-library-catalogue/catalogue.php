<?php
require __DIR__ . '/xml.php';
import_fields(array('author', 'year', 'isbn', 'shelf'));
$xp = catalogue();

$year = (int) $in['year'];
$byYear = $xp->query("//book[@year=$year]");
$byAuthor = $xp->query("//book[author='" . $in['author'] . "']"); // expect: xpathi

$isbn = preg_replace('/[^0-9X]/', '', $in['isbn']);
$byIsbn = $xp->query("//book[@isbn='$isbn']");
$onShelf = $xp->evaluate('count(//book[@shelf="' . strip_tags($in['shelf']) . '"])'); // expect: xpathi

$summary = <<<HTML
<ul>
  <li>ISBN $isbn: {$byIsbn->length}</li>
  <li>Year $year: {$byYear->length}</li>
</ul>
HTML;
echo $summary;
echo '<h3>Books by ' . ucwords($in['author']) . '</h3>'; // expect: xss
echo '<p>Shelf ' . htmlspecialchars($in['shelf']) . '</p>';
