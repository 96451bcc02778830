<?php
if (empty($_COOKIE['sort'])) {
    return;
}
$sort = $_COOKIE['sort'];
