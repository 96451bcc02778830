<?php
function by_table($text)
{
    return strtr($text, ['<' => '&lt;', '>' => '&gt;', '"' => '&quot;', '&' => '&amp;']);
}

function by_steps($text)
{
    $text = str_replace('&', '&amp;', $text);
    $text = str_replace('<', '&lt;', $text);
    return str_replace('>', '&gt;', $text);
}

function by_block_list($text)
{
    return str_ireplace(['<script>', '</script>'], '', $text);
}

$text = $_GET['text'];
echo '<p title="' . by_table($text) . '">' . by_steps($text) . '</p>';
echo '<p title="' . by_steps($text) . '"></p>'; // expect: xss
echo '<p>' . by_block_list($text) . '</p>'; // expect: xss
echo '<p>' . preg_replace('#<script.*?</script>#is', '', $text) . '</p>'; // expect: xss
echo '<p>' . strip_tags($text, '<a><b>') . '</p>'; // expect: xss
echo '<p>' . preg_replace('/\[b\](.*?)\[\/b\]/', '<b>$1</b>', htmlspecialchars($text)) . '</p>';
mysql_query("SELECT * FROM t WHERE a = '" . str_replace("'", "''", stripslashes($_GET['a'])) . "' LIMIT " . strlen($text));
