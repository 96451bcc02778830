<?php
$widget = ($_GET['view'] ?? '') === 'compact' ? 'compact' : 'full';
$query = $_GET['query'] ?? '';
$safeQuery = htmlspecialchars($query);
$heading = 'Timetable';

include dirname(__FILE__) . '/widgets/search_' . $widget . '.phtml';
