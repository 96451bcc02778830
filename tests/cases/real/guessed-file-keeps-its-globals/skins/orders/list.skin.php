<?php
echo $orders_title;
echo $sorted_by; // expect: xss
