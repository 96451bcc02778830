<?php
echo $news_title;
