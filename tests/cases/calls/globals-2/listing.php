<?php
function read_request()
{
    global $category, $page;
    $category = $_GET['category'];
    $page = max(1, (int) $_GET['page']);
}

function read_locally()
{
    $region = $_GET['region'];
}

function list_products()
{
    global $link, $category, $page, $region;
    mysqli_query($link, "SELECT * FROM products WHERE category = '$category'"); // expect: sqli
    mysqli_query($link, "SELECT * FROM products WHERE region = '$region' LIMIT $page, 10");
}

$link = mysqli_connect();
$region = 'north';
read_request();
read_locally();
list_products();
