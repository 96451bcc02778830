<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\DomCrawler\Crawler;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Ldap\LdapInterface;
use Symfony\Component\Routing\Attribute\Route;

class EquipmentController extends AbstractController
{
    #[Route('/equipment/host')]
    public function host(Request $request, LdapInterface $ldap)
    {
        $host = $request->query->get('host');
        $a = $ldap->query('ou=devices,dc=example', "(cn=$host)")->execute(); // expect: ldapi
        $escaped = $ldap->escape($host, '', LdapInterface::ESCAPE_FILTER);
        $b = $ldap->query('ou=devices,dc=example', "(cn=$escaped)")->execute();
        return $this->json([count($a), count($b)]);
    }

    #[Route('/equipment/model')]
    public function model(Request $request)
    {
        $crawler = new Crawler(file_get_contents(__DIR__ . '/../../models.xml'));
        $model = $request->query->get('model');
        $a = $crawler->filterXPath("//model[@name='$model']"); // expect: xpathi
        $b = $crawler->filterXPath('//model[@name=' . Crawler::xpathLiteral($model) . ']');
        return $this->json([$a->count(), $b->count()]);
    }
}
