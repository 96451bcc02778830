<?php
class Preferences
{
    public function setValue($name, $value) { mysqli_query($GLOBALS['link'], "DELETE FROM prefs WHERE name = '$name'"); }
    public function setTitle($title) { mysqli_query($GLOBALS['link'], "UPDATE prefs SET title = '$title'"); } // expect: sqli
}
$field = load_widget();
$field->setValue($_GET['value']);
$field->setTitle($_GET['title']);
