<?php
$db = new mysqli('localhost', 'forum', '', 'forum');
foreach (array('forum', 'thread', 'start') as $param) {
    $_GET[$param] = isset($_GET[$param]) ? intval($_GET[$param]) : 0;
}
