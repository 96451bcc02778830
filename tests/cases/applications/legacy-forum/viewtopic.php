<?php
$root = './';
include($root . 'common.inc');

$topic = intval(request_var('t', 0));
$start = request_var('start', 0);
$highlight = htmlspecialchars(stripslashes(request_var('hl')));
$order = (request_var('order') == 'desc') ? 'DESC' : 'ASC';

if (!$topic) {
    redirect('index.php?from=' . request_var('from'));
}

$sql = "SELECT * FROM " . TABLE_PREFIX . "posts
    WHERE topic_id = $topic
    ORDER BY posted $order
    LIMIT $start, " . $config['per_page'];
if (!($result = mysql_query($sql))) { // expect: sqli
    message_die('Could not run ' . $sql);
}

while ($row = mysql_fetch_array($result)) {
    $body = str_replace($highlight, "<b>$highlight</b>", $row['body']);
    echo "<div class=\"post\">$body</div>";
    echo "<a href=\"reply.php?t=$topic&amp;hl=$highlight\">Reply</a>";
}
echo '<a href="viewtopic.php?t=' . $topic . '&start=' . ($start + 20) . '">Next</a>';
