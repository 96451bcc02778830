<?php
function format_comment($body)
{
    $body = htmlspecialchars($body, ENT_QUOTES);
    $body = preg_replace('/\[b\](.*?)\[\/b\]/s', '<strong>$1</strong>', $body);
    return nl2br($body);
}
function format_signature($body)
{
    $body = strip_tags($body, '<b><i><a>');
    return nl2br($body);
}

echo '<div>' . format_comment($_POST['comment']) . '</div>';
echo '<div>' . format_signature($_POST['signature']) . '</div>'; // expect: xss
