<?php
$widget = $_GET['widget'];
if (class_exists($widget)) {
    echo "<div class='$widget'></div>";
} else {
    echo "No widget is called $widget."; // expect: xss
}
