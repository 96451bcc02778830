<?php
function protect_request(mysqli $link)
{
    foreach ($_POST as &$field) {
        $field = mysqli_real_escape_string($link, (string) $field);
    }
}
protect_request($link);
