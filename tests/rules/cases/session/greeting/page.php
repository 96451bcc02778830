<?php
echo '<p>' . $_SESSION['name'] . '</p>'; // expect: xss
echo '<p>' . htmlspecialchars($_SESSION['name']) . '</p>';
echo '<p>' . $_GET['name'] . '</p>';
