<?php
namespace Wiki;

use function Wiki\Csv\escape;
use function Wiki\Markup\escape as html;

require __DIR__ . '/helpers.php';

$page = $_GET['page'] ?? '';
print '<h1>' . html($page) . '</h1>';
print '<h2>' . escape($page) . '</h2>'; // expect: xss
print '<h3>' . Markup\escape($page) . '</h3>';
print '<h4>' . namespace\Csv\escape($page) . '</h4>'; // expect: xss
