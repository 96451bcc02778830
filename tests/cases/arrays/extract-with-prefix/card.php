<?php
echo $m_name; // expect: xss
echo $title;
